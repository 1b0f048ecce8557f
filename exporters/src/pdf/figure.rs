//! Charts and line drawings on axes.

use hullcheck_model::text::digits;
use pdf_writer::types::{LineCapStyle, LineJoinStyle};

use super::{Document, HEIGHT, LEFT, MEASURE, Style, channels};

const DASHES: [&[f32]; 4] = [&[], &[5.0, 3.0], &[0.5, 2.5], &[6.0, 3.0, 0.5, 3.0]];
const AXIS_ROOM: f32 = 40.0;

/// Lines in one pen. A line of one point is a dot.
pub(crate) struct Stroke {
    /// For the legend.
    pub name: String,
    pub colour: u32,
    pub width: f32,
    /// 0 is solid. Dashes tell lines apart in print.
    pub dash: usize,
    pub lines: Vec<Vec<[f64; 2]>>,
}

pub(crate) struct Figure {
    pub titles: [String; 2],
    /// Both axes take one scale.
    pub to_scale: bool,
    pub strokes: Vec<Stroke>,
    /// Short marks, each beside a point.
    pub labels: Vec<([f64; 2], String)>,
}

/// Round values from `low` to `high`, about `wanted` of them.
fn ticks([low, high]: [f64; 2], wanted: f64) -> impl Iterator<Item = f64> {
    let rough = (high - low) / wanted;
    let decade = 10f64.powf(rough.log10().floor());
    let step = decade * [1.0, 2.0, 5.0].into_iter().find(|factor| decade * factor >= rough).unwrap_or(10.0);
    (0..40).map(move |index| ((low / step).ceil() + f64::from(index)) * step).take_while(move |tick| *tick <= high)
}

impl Figure {
    /// With a margin. `None` if there is nothing to draw.
    fn extent(&self, axis: usize) -> Option<[f64; 2]> {
        let values = self.strokes.iter().flat_map(|stroke| stroke.lines.iter().flatten()).map(|point| point[axis]);
        let (low, high) = (values.clone().reduce(f64::min)?, values.reduce(f64::max)?);
        let margin = if high - low > 1e-9 { 0.06 * (high - low) } else { 0.5 };
        Some([low - margin, high + margin]).filter(|ends| ends.iter().all(|end| end.abs() < 1e15))
    }
}

impl Document {
    pub fn figure(&mut self, figure: &Figure) {
        let Some((mut across, mut up)) = figure.extent(0).zip(figure.extent(1)) else { return };
        let (left, width, mut height) = (LEFT + AXIS_ROOM, MEASURE - AXIS_ROOM, 190.0);
        if figure.to_scale {
            let (wide, tall) = (across[1] - across[0], up[1] - up[0]);
            let scale = (f64::from(width) / wide).min(300.0 / tall);
            height = ((scale * tall) as f32).max(70.0);
            let around = |[low, high]: [f64; 2], size: f32| {
                [-1.0, 1.0].map(|side| (low + high + side * f64::from(size) / scale) / 2.0)
            };
            (across, up) = (around(across, width), around(up, height));
        }
        self.need(height + 60.0);
        self.paragraph(&figure.titles[1], Style::NOTE);
        let (top, bottom) = (self.y, self.y + height);
        let share = |value: f64, [low, high]: [f64; 2]| ((value - low) / (high - low)) as f32;
        let place = |[x, y]: [f64; 2]| [left + width * share(x, across), bottom - height * share(y, up)];

        for tick in ticks(across, 12.0) {
            let (x, text) = (place([tick, 0.0])[0], digits(tick, 5));
            self.fill([x - 0.15, top, 0.3, height], 0xDDDDDD);
            let half = self.width(&text, Style::NOTE) / 2.0;
            self.text(x - half, bottom + 2.0, &text, Style::NOTE);
        }
        for tick in ticks(up, f64::from(height) / 28.0) {
            let y = place([0.0, tick])[1];
            self.fill([left, y - 0.15, width, 0.3], 0xDDDDDD);
            self.text_right(left - 3.0, y - 4.5, &digits(tick, 5), Style::NOTE);
        }
        for stroke in &figure.strokes {
            self.stroke(stroke, stroke.lines.iter().map(|line| line.iter().copied().map(place).collect()));
        }
        let mut taken: Vec<[f32; 2]> = Vec::new();
        for (point, text) in &figure.labels {
            let [x, y] = place(*point);
            let (x, y) = (x + 4.0, y - 7.5);
            if taken.iter().all(|other| (other[0] - x).abs() > 11.0 || (other[1] - y).abs() > 9.0) {
                let style = Style::heading(7.0);
                let size = self.width(text, style) + 3.0;
                self.fill([x - size / 2.0, y - 4.5, size, 9.0], 0xFFF4CC);
                self.text(x - size / 2.0 + 1.5, y - 4.2, text, style);
                taken.push([x, y]);
            }
        }
        let title = self.shortened(&figure.titles[0], Style::NOTE, width);
        self.text_right(left + width, bottom + 12.0, &title, Style::NOTE);
        self.y = bottom + 22.0;
        self.legend(figure, left);
    }

    fn legend(&mut self, figure: &Figure, left: f32) {
        let mut x = left;
        for stroke in figure.strokes.iter().filter(|stroke| !stroke.lines.is_empty()) {
            let name = self.shortened(&stroke.name, Style::SMALL, 400.0);
            let size = 36.0 + self.width(&name, Style::SMALL);
            if x + size > LEFT + MEASURE {
                (x, self.y) = (left, self.y + 11.0);
            }
            let (y, dots) = (self.y + 4.5, stroke.lines.iter().all(|line| line.len() == 1));
            self.stroke(stroke, [if dots { vec![[x + 15.0, y]] } else { vec![[x, y], [x + 20.0, y]] }].into_iter());
            self.text(x + 24.0, self.y, &name, Style::SMALL);
            x += size;
        }
        self.y += 18.0;
    }

    fn stroke(&mut self, pen: &Stroke, lines: impl Iterator<Item = Vec<[f32; 2]>>) {
        let ([r, g, b], content) = (channels(pen.colour), self.content());
        content.save_state().set_stroke_rgb(r, g, b);
        content.set_line_cap(LineCapStyle::RoundCap).set_line_join(LineJoinStyle::RoundJoin);
        content.set_dash_pattern(DASHES[pen.dash % DASHES.len()].iter().copied(), 0.0);
        for line in lines {
            let Some((&[x, y], rest)) = line.split_first() else { continue };
            content.set_line_width(if rest.is_empty() { pen.width + 2.5 } else { pen.width }).move_to(x, HEIGHT - y);
            if rest.is_empty() {
                content.line_to(x + 0.01, HEIGHT - y);
            }
            for &[x, y] in rest {
                content.line_to(x, HEIGHT - y);
            }
            content.stroke();
        }
        content.restore_state();
    }
}
