//! Messages about the inputs.

use std::fmt;

use serde::Serialize;

use crate::Source;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// An input could not be read, so no results can be trusted.
    Error,
    /// Something is wrong or was passed over, and the rest was still checked.
    Warning,
}

/// One message. It says what is wrong and what to do; the source says where.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    pub source: Source,
}

impl Diagnostic {
    pub fn error(source: Source, message: impl Into<String>) -> Self {
        Self { severity: Severity::Error, message: message.into(), source }
    }

    pub fn warning(source: Source, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, message: message.into(), source }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.source, self.message)
    }
}

impl std::error::Error for Diagnostic {}
