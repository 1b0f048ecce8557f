//! Which table and column of a file was taken for what.

use std::fmt;
use std::sync::Arc;

use hullcheck_model::cell_name;
use hullcheck_model::text::count;
use serde::{Serialize, Serializer};

use super::grid::Area;

/// One table, or the particulars of one sheet. Rows and columns are those of the file, counted from 0.
#[derive(Clone, Debug, Serialize)]
pub struct Placement {
    /// The name of the sheet in the file.
    #[serde(rename = "sheet")]
    pub tab: Arc<str>,
    /// The name of the schedule's sheet that it was read as.
    pub taken_for: &'static str,
    /// One member a column.
    pub transposed: bool,
    /// From the header to the last member.
    #[serde(rename = "range", serialize_with = "as_text")]
    pub area: Area,
    /// The first and last row of the header, or its columns in a transposed table. Particulars have none.
    #[serde(skip)]
    pub header: Option<[u32; 2]>,
    /// The row of each member, or its column in a transposed table.
    #[serde(skip)]
    pub members: Vec<u32>,
    pub rows: usize,
    pub columns: Vec<Taken>,
    /// The columns that checks may need and that the table does not have.
    pub lacking: Vec<&'static str>,
}

/// One header or label.
#[derive(Clone, Debug, Serialize)]
pub struct Taken {
    pub cell: String,
    pub header: String,
    /// `None` where it was not read.
    pub taken_as: Option<&'static str>,
    pub unit: Option<String>,
}

impl Taken {
    pub(super) fn unread((row, column): (u32, u32), header: String) -> Self {
        Self { cell: cell_name(row, column), header, taken_as: None, unit: None }
    }
}

fn as_text<S: Serializer>(area: &Area, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(area)
}

impl fmt::Display for Area {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", cell_name(self.top, self.left), cell_name(self.bottom, self.right))
    }
}

impl fmt::Display for Placement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows = count(self.rows, if self.header.is_some() { "row" } else { "value" });
        let turned = if self.transposed { ", transposed" } else { "" };
        writeln!(f, "{}!{} is taken for {} ({rows}{turned})", self.tab, self.area, self.taken_for)?;
        let width = self.columns.iter().map(|column| column.header.chars().count()).max().unwrap_or(0).min(40);
        for Taken { cell, header, taken_as, unit } in &self.columns {
            let unit = unit.as_ref().map(|unit| format!(" [{unit}]")).unwrap_or_default();
            writeln!(f, "  {cell:<6} {header:<width$}  {}{unit}", taken_as.unwrap_or("(not read)"))?;
        }
        if !self.lacking.is_empty() {
            writeln!(f, "  It lacks: {}", self.lacking.join(", "))?;
        }
        Ok(())
    }
}
