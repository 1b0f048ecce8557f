//! The Tables and charts sheet.

use hullcheck_checker::{Entry, Exhibit};
use rust_xlsxwriter::{Chart, ChartAxisLabelPosition, ChartLegendPosition, ChartLine, ChartLineDashType, ChartType};

use super::Context;
use super::page::{Page, Written};

const NAME: &str = "Tables and charts";
/// Holds the points of drawings, which nobody reads as numbers.
const POINTS: &str = "Drawing points";
const CHART_ROWS: u32 = 18;
const CHART_PIXELS: (f64, f64) = (760.0, 345.0);

fn number(row: &[Entry], column: usize) -> Option<f64> {
    if let Some(&Entry::Number(value)) = row.get(column) { Some(value).filter(|value| value.is_finite()) } else { None }
}

/// Writes the rows under their headers, and returns the first of them.
fn table(page: &mut Page, context: &Context, exhibit: &Exhibit) -> Written<u32> {
    let styles = &context.styles;
    page.texts(&exhibit.headers, &styles.header)?;
    let first = page.row;
    for row in &exhibit.rows {
        for (column, entry) in (0..).zip(row) {
            match entry {
                &Entry::Number(value) => page.number(column, Some(value), styles.number(value))?,
                Entry::Text(text) => page.text(column, text, &styles.text)?,
            }
        }
        page.next_row();
    }
    Ok(first)
}

/// Gives both axes one scale, with the drawing in the middle.
fn to_scale(chart: &mut Chart, exhibit: &Exhibit, x: usize, lines: &[usize]) {
    let extent = |columns: &[usize]| {
        let values = exhibit.rows.iter().flat_map(|row| columns.iter().filter_map(|&column| number(row, column)));
        values.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| (low.min(value), high.max(value)))
    };
    let (across, up) = (extent(&[x]), extent(lines));
    // The plot is what the axes and the legend leave of the chart.
    let shape = (CHART_PIXELS.0 - 80.0) / (CHART_PIXELS.1 - 95.0);
    let height = 1.1 * (up.1 - up.0).max((across.1 - across.0) / shape);
    if height.is_finite() && height > 0.0 {
        let around = |(low, high): (f64, f64), size: f64| {
            (((low + high - size) * 5.0).floor() / 10.0, ((low + high + size) * 5.0).ceil() / 10.0)
        };
        let (across, up) = (around(across, height * shape), around(up, height));
        chart.x_axis().set_min(across.0).set_max(across.1).set_major_gridlines(false);
        chart.y_axis().set_min(up.0).set_max(up.1).set_major_gridlines(false);
    }
}

fn chart(exhibit: &Exhibit, plan: &hullcheck_checker::Chart, sheet: &str, first: u32) -> Chart {
    // Dashes as well as colours, so that the lines can be told apart in print.
    const DASHES: [ChartLineDashType; 4] =
        [ChartLineDashType::Solid, ChartLineDashType::Dash, ChartLineDashType::SquareDot, ChartLineDashType::DashDot];
    const COLOURS: [u32; 6] = [0x0072B2, 0xD55E00, 0x009E73, 0x000000, 0xCC79A7, 0xE69F00];
    let last = first + exhibit.rows.len() as u32 - 1;
    let mut chart = Chart::new(ChartType::ScatterStraight);
    for (index, &line) in plan.lines.iter().enumerate() {
        let (x, y) = (plan.x as u16, line as u16);
        let series = chart.add_series().set_name((sheet, first - 1, y)).set_categories((sheet, first, x, last, x));
        series
            .set_values((sheet, first, y, last, y))
            .set_format(ChartLine::new().set_color(COLOURS[index % 6]).set_width(1.5).set_dash_type(DASHES[index % 4]));
    }
    chart.title().set_hidden();
    chart.legend().set_position(ChartLegendPosition::Bottom);
    chart
        .x_axis()
        .set_name(exhibit.headers.get(plan.x).map_or("", String::as_str))
        .set_num_format("General")
        .set_label_position(ChartAxisLabelPosition::Low);
    chart.y_axis().set_name(&plan.y_title).set_num_format("General").set_label_position(ChartAxisLabelPosition::Low);
    chart.set_width(CHART_PIXELS.0 as u32).set_height(CHART_PIXELS.1 as u32).show_hidden_data();
    if plan.drawing {
        to_scale(&mut chart, exhibit, plan.x, &plan.lines);
    }
    chart
}

pub(super) fn write(context: &Context) -> Written<Vec<Page>> {
    let (exhibits, styles) = (context.assessment.exhibits(), &context.styles);
    let Some(columns) = exhibits.iter().map(|(_, exhibit)| exhibit.headers.len().max(12)).max() else {
        return Ok(Vec::new());
    };
    let start = |name| Page::new(name, vec![13.0; columns], &context.title, styles);
    let (mut page, mut points, mut breaks) = (start(NAME)?, None, Vec::new());
    for (book, exhibit) in &exhibits {
        let plan = exhibit.chart.as_ref().filter(|_| !exhibit.rows.is_empty());
        if plan.is_some() && page.row > 6 {
            breaks.push(page.row);
        }
        page.heading(&format!("{}   ({book} {})", exhibit.title, exhibit.clause), styles)?;
        page.paragraph(&exhibit.note, styles)?;
        let top = page.row;
        page.row += plan.map_or(0, |_| CHART_ROWS);
        let (sheet, first) = if plan.is_some_and(|plan| plan.drawing) {
            let hidden = match &mut points {
                Some(hidden) => hidden,
                none => none.insert(start(POINTS)?),
            };
            (POINTS, table(hidden, context, exhibit)?)
        } else {
            (NAME, table(&mut page, context, exhibit)?)
        };
        if let Some(plan) = plan {
            page.sheet.insert_chart_with_offset(top, 0, &chart(exhibit, plan, sheet, first), 2, 4)?;
        }
    }
    page.sheet.set_page_breaks(&breaks[..breaks.len().min(1000)])?;
    if let Some(points) = &mut points {
        points.sheet.set_hidden(true);
    }
    Ok([page].into_iter().chain(points).collect())
}
