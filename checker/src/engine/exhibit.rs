//! Tables and charts that accompany the results, such as the permitted speed against wave height.

#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    /// NaN leaves the cell empty, and a gap in a chart's line.
    Number(f64),
    Text(String),
}

impl From<f64> for Entry {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<super::formula::Expr> for Entry {
    fn from(number: super::formula::Expr) -> Self {
        Self::Number(number.value())
    }
}

impl From<&str> for Entry {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exhibit {
    pub title: String,
    pub clause: &'static str,
    /// How to read it.
    pub note: String,
    /// With their units.
    pub headers: Vec<String>,
    pub rows: Vec<Vec<Entry>>,
    pub chart: Option<Chart>,
}

/// Lines through the rows, in their order.
#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    /// The column along the horizontal axis.
    pub x: usize,
    /// A column for each line.
    pub lines: Vec<usize>,
    pub y_title: String,
    /// It is a drawing, such as a hull section: both axes take one scale, and the rows need not be listed.
    pub drawing: bool,
}
