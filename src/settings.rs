//! The optional settings file of a project.

use std::ops::RangeInclusive;
use std::path::Path;
use std::time::Duration;
use std::{fs, io};

use hullcheck_importers::schedule::Mapping;
use hullcheck_model::{At, Diagnostic, Source};
use hullcheck_watch::Timing;
use serde::Deserialize;
use toml::Spanned;

use crate::folder::Selection;

pub const FILE: &str = "hullcheck.toml";

const FORMAT: u32 = 1;

#[derive(Default)]
pub struct Settings {
    /// The file as written, by which a change is noticed.
    pub text: String,
    pub selection: Selection,
    pub timing: Timing,
    pub mapping: Mapping,
}

/// Read first and alone, since a later format may hold keys that this version refuses.
#[derive(Deserialize)]
struct Version {
    format: Option<Spanned<u32>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Written {
    #[serde(rename = "format")]
    _format: u32,
    ignore: Vec<Spanned<String>>,
    watch: WrittenWatch,
    mapping: Mapping,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct WrittenWatch {
    poll: bool,
    settle_ms: Option<Spanned<u64>>,
    poll_ms: Option<Spanned<u64>>,
    rescan_s: Option<Spanned<u64>>,
}

impl Settings {
    /// The settings of the project in `folder`, or the defaults if it has none.
    pub fn load(folder: &Path) -> Result<Self, Diagnostic> {
        match fs::read(folder.join(FILE)) {
            // Notepad may write UTF-16 with its byte-order mark, which decoding heeds, or the Windows code page.
            Ok(bytes) if str::from_utf8(&bytes).is_ok() => Self::parse(&encoding_rs::UTF_8.decode(&bytes).0),
            Ok(bytes) => Self::parse(&encoding_rs::WINDOWS_1252.decode(&bytes).0),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Self::default()),
            Err(error) => Err(Diagnostic::error(
                Source::file(FILE),
                format!("the settings cannot be opened: {error}; check that you may read the file"),
            )),
        }
    }

    fn parse(text: &str) -> Result<Self, Diagnostic> {
        let fault = |offset: Option<usize>, message: String| {
            let line = |offset| text.bytes().take(offset).filter(|byte| *byte == b'\n').count() as u32 + 1;
            Diagnostic::error(Source::file(FILE).at(offset.map_or(At::File, |offset| At::Line(line(offset)))), message)
        };
        let syntax = |error: toml::de::Error| {
            let message = format!("the settings cannot be read: {}; correct this line", error.message().trim_end());
            fault(error.span().map(|span| span.start), message)
        };

        let version: Version = toml::from_str(text).map_err(syntax)?;
        if let Some(format) = version.format.filter(|format| *format.get_ref() != FORMAT) {
            let message = format!(
                "these settings are of format {format}, and this version of hullcheck reads format {FORMAT}; \
                 update hullcheck, or correct the number"
            );
            return Err(fault(Some(format.span().start), message));
        }
        let Written { ignore, watch, mapping, .. } = toml::from_str(text).map_err(syntax)?;

        let selection =
            Selection::new(ignore.iter().map(|pattern| pattern.get_ref().as_str())).map_err(|(index, why)| {
                let message =
                    format!("this ignore pattern cannot be used: {why}; write it like \"archive\" or \"*-old.xlsx\"");
                fault(ignore.get(index).map(|pattern| pattern.span().start), message)
            })?;

        let time = |name: &str, written: Option<Spanned<u64>>, allowed: RangeInclusive<u64>| match written {
            Some(time) if !allowed.contains(time.get_ref()) => {
                let message = format!("{name} is {time}; give a number from {} to {}", allowed.start(), allowed.end());
                Err(fault(Some(time.span().start), message))
            }
            _ => Ok(written.map(Spanned::into_inner)),
        };
        let usual = Timing::default();
        let timing = Timing {
            settle: time("settle_ms", watch.settle_ms, 10..=60_000)?.map_or(usual.settle, Duration::from_millis),
            poll: time("poll_ms", watch.poll_ms, 10..=3_600_000)?.map_or(usual.poll, Duration::from_millis),
            rescan: time("rescan_s", watch.rescan_s, 1..=86_400)?.map_or(usual.rescan, Duration::from_secs),
            always_poll: watch.poll,
        };
        Ok(Self { text: text.to_owned(), selection, timing, mapping })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sample_in_the_manual_is_read() {
        let page = include_str!("../docs/settings.md");
        let sample = page.split("```toml").nth(1).and_then(|rest| rest.split("```").next()).unwrap();
        let settings = Settings::parse(sample).unwrap();
        assert_eq!(settings.timing.settle, Duration::from_millis(500));
        assert!(settings.timing.always_poll);
    }

    #[test]
    fn a_fault_names_its_line() {
        let faults = [
            ("format = 2\nlater = true", 1, "format 2"),
            ("format = 1\nignored = []", 2, "ignored"),
            ("ignore = [\n\"a\",\n\"[b\"]", 3, "pattern"),
            ("[watch]\nsettle_ms = 0", 2, "from 10 to 60000"),
            ("\n\nignore = [", 3, "cannot be read"),
        ];
        for (text, line, words) in faults {
            let error = Settings::parse(text).err().unwrap();
            assert_eq!(error.source.at, At::Line(line), "{error}");
            assert!(error.message.contains(words), "{error}");
        }
    }

    #[test]
    fn notepad_encodings_are_read() {
        let text = "ignore = [\"brouillés\"]\r\n";
        let utf16 = [0xFEFF].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect();
        let code_page = text.chars().map(|c| c as u8).collect();
        let folder = tempfile::tempdir().unwrap();
        for bytes in [format!("\u{FEFF}{text}").into_bytes(), utf16, code_page] {
            fs::write(folder.path().join(FILE), bytes).unwrap();
            assert_eq!(Settings::load(folder.path()).unwrap().text, text);
        }
    }
}
