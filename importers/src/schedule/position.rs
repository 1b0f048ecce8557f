//! Positions along the ship as frame numbers and ranges: `Fr 12-18`, `#12+150`, `5.0 to 8.5 m`.

use hullcheck_model::text::digits;
use hullcheck_model::{Unit, unit};

use super::number::{Figure, leading};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Place {
    Metres(f64),
    Frame { number: f64, offset_m: f64 },
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Position {
    pub typed: String,
    pub from: Place,
    pub to: Option<Place>,
    /// Written like `#12-150`, where the second number may be millimetres aft of the frame.
    pub may_be_offset: bool,
}

const FRAME_WORDS: [&str; 7] = ["frames", "frame", "frs", "frm", "fr", "f", "#"];

impl Position {
    pub(super) fn frame(number: f64) -> Self {
        let from = Place::Frame { number, offset_m: 0.0 };
        Self { typed: format!("Fr {}", digits(number, 6)), from, to: None, may_be_offset: false }
    }

    pub(super) fn is_range(&self) -> bool {
        self.to.is_some()
    }

    /// Bare numbers are frames if `in_frames` or the text says so, and otherwise in the unit `bare`.
    pub(super) fn parse(typed: &str, in_frames: bool, bare: Option<Unit>) -> Option<Self> {
        let mut text = typed.to_lowercase().replace('−', "-");
        for sign in ["–", "—", "...", "..", "…", "~", "÷", " thru "] {
            text = text.replace(sign, " to ");
        }
        let says_frames = without_frame_word(&text).is_some();
        let framed = in_frames || says_frames;
        let hyphen = text.match_indices('-').map(|(at, _)| (&text[..at], &text[at + 1..])).find(|(before, after)| {
            before.contains(|c: char| c.is_ascii_digit())
                && !(framed && after.trim_end().ends_with('m') && !after.contains('+'))
        });
        let (first, second) = text.split_once("to").or(hyphen).map_or((text.as_str(), None), |(a, b)| (a, Some(b)));
        let (from, to) = if framed {
            (frame(first)?, second.map(frame).map_or(Some(None), |to| to.map(Some))?)
        } else {
            let second = second?;
            let shared = leading(second).and_then(|(_, stated)| unit::M.relative(stated)).or(bare);
            (distance(first, shared)?, Some(distance(second, shared)?))
        };
        let may_be_offset = framed
            && !text.contains("to")
            && !first.contains('+')
            && second.is_some_and(|second| second.trim().parse::<u32>().is_ok());
        let typed = if framed && !says_frames { format!("Fr {typed}") } else { typed.into() };
        Some(Self { typed, from, to, may_be_offset })
    }
}

fn without_frame_word(text: &str) -> Option<&str> {
    let rest = FRAME_WORDS.iter().find_map(|word| text.trim_start().strip_prefix(word))?;
    Some(rest.trim_start_matches(['.', ' ', '#', ':']))
}

fn distance(text: &str, bare: Option<Unit>) -> Option<Place> {
    let (figure, stated) = leading(text)?;
    let unit = if stated.is_empty() { bare? } else { unit::M.relative(stated)? };
    let number = match figure {
        Figure::Sure(number) => number,
        Figure::Either { grouped, .. } if unit == unit::MM => grouped,
        Figure::Either { decimal, .. } => decimal,
    };
    unit.convert(number, unit::M).map(Place::Metres)
}

fn frame(text: &str) -> Option<Place> {
    let (figure, rest) = leading(without_frame_word(text).unwrap_or(text))?;
    let number = figure.readings()[0];
    if rest.is_empty() {
        return Some(Place::Frame { number, offset_m: 0.0 });
    }
    let sign = if rest.starts_with('-') { -1.0 } else { 1.0 };
    let offset = rest.strip_prefix(['+', '-'])?;
    // An offset is less than a frame space, so 150 is millimetres and 0.15 is metres.
    let bare = match leading(offset)?.0.readings()[0] {
        ..1.0 => Some(unit::M),
        5.0.. => Some(unit::MM),
        _ => None,
    };
    let Place::Metres(offset_m) = distance(offset, bare)? else { return None };
    Some(Place::Frame { number, offset_m: sign * offset_m })
}
