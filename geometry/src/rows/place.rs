//! Places, as a drafter says them.

use std::fmt::Write;

use hullcheck_model::hull::Hull;
use hullcheck_model::text::digits;

use crate::shape::{Bounds, Point};

/// A position this close to a frame is on it.
const ON_FRAME: f64 = 0.02;

pub struct Grid {
    /// Aft to forward.
    frames: Vec<(f64, String)>,
}

/// Writes metres to the centimetre. Places are many, and formatting floats is slow.
fn metres(text: &mut String, value: f64) {
    let cm = (value * 100.0 + 0.013).round() as i64;
    if cm < 0 {
        text.push('-');
    }
    let _ = write!(text, "{}", cm.abs() / 100);
    text.extend(['.', char::from(b'0' + (cm.abs() / 10 % 10) as u8), char::from(b'0' + (cm.abs() % 10) as u8)]);
}

impl Grid {
    pub fn new(hulls: &[&Hull], origin: Point) -> Self {
        let all = hulls.iter().flat_map(|hull| &hull.frames).filter(|frame| frame.x.is_finite());
        let mut frames: Vec<(f64, String)> =
            all.filter_map(|frame| Some((frame.x - origin.x, digits(frame.number?, 6)))).collect();
        frames.sort_by(|a, b| a.0.total_cmp(&b.0));
        frames.dedup_by(|later, earlier| later.0 - earlier.0 < ON_FRAME);
        Self { frames }
    }

    /// Writes the frame at or abaft `x`, and the distance from it.
    fn frame(&self, text: &mut String, x: f64) {
        let after = self.frames.partition_point(|frame| frame.0 <= x + ON_FRAME);
        let (at, name) = &self.frames[after.saturating_sub(1)];
        text.push_str(name);
        if (x - at).abs() > ON_FRAME {
            let _ = write!(text, "{:+}", ((x - at) * 100.0 + 0.013).round() as i64 * 10);
        }
    }

    /// Such as "Fr 12 to 13, 1.20 m to port, 0.45 m above base".
    pub fn place(&self, centre: Point, extent: Bounds) -> String {
        let mut text = String::with_capacity(52);
        let (first, last) = (self.frames.first(), self.frames.last());
        let gridded = first.zip(last).is_some_and(|(first, last)| (first.0 - 2.0..last.0 + 2.0).contains(&centre.x));
        let along = |text: &mut String, x: f64| if gridded { self.frame(text, x) } else { metres(text, x) };
        text.push_str(if gridded { "Fr " } else { "x " });
        if extent.size().x > 0.1 {
            along(&mut text, extent.min.x);
            text.push_str(" to ");
            along(&mut text, extent.max.x);
        } else {
            along(&mut text, centre.x);
        }
        text.push_str(if gridded { ", " } else { " m, " });
        if centre.y.abs() < 0.005 {
            text.push_str("centre line, ");
        } else {
            metres(&mut text, centre.y.abs());
            text.push_str(if centre.y > 0.0 { " m to port, " } else { " m to starboard, " });
        }
        metres(&mut text, centre.z.abs());
        text.push_str(if centre.z < -0.005 { " m below base" } else { " m above base" });
        text
    }
}
