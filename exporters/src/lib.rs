//! Writers of check sheets, change lists and JSON.
