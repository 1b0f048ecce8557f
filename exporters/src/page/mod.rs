//! `report.html`: one file that needs nothing else. The results go in as JSON, and the script lays them out.

mod members;
mod overview;
mod working;

use std::hash::Hasher;

use hullcheck_checker::Assessment;
use hullcheck_revisions::{Changes, Stamp};
use rustc_hash::{FxHashMap, FxHasher};
use sha2::{Digest, Sha256};

use crate::ExportError;

const STYLE: &str = include_str!("style.css");
const BODY: &str = include_str!("body.html");
const SCRIPT: &str = concat!(
    include_str!("data.js"),
    include_str!("raster.js"),
    include_str!("drawing.js"),
    include_str!("member.js"),
    include_str!("overview.js"),
    include_str!("main.js"),
);

/// Where an open page looks for its [`pulse`], relative to itself. A page opened from a drive may not read files, but
/// may load a script.
pub const PULSE: &str = ".hullcheck/report.js";

pub struct Report {
    pub page: Vec<u8>,
    /// For [`PULSE`], to be put in place after the page.
    pub pulse: Vec<u8>,
}

/// `revisions` are the oldest first, and end with that of `assessment`.
pub fn report(assessment: &Assessment, revisions: &[Stamp], changes: Option<&Changes>) -> Result<Report, ExportError> {
    let mut data = serde_json::to_string(&overview::of(assessment, revisions, changes))?;
    for block in members::blocks(assessment)? {
        data.push('\n');
        data.push_str(&block);
    }
    // With no "<" in it, no text can end the element that holds it.
    let data = data.replace('<', "\\u003c");
    let (edition, script, style) = (edition(data.as_bytes()), allowed(SCRIPT), allowed(STYLE));
    let page = format!(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; base-uri 'none'; \
         form-action 'none'; style-src {style}; script-src {script} 'strict-dynamic'\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>hullcheck</title><style>{STYLE}</style></head>\n<body>{BODY}\
         <script id=\"data\" type=\"application/jsonl\" data-edition=\"{edition}\" data-pulse=\"{PULSE}\">{data}</script>\n\
         <script>{SCRIPT}</script></body></html>\n"
    );
    Ok(Report { page: page.into_bytes(), pulse: pulse(data.as_bytes()) })
}

/// Makes open pages load themselves again, unless `content` is what they show.
pub fn pulse(content: &[u8]) -> Vec<u8> {
    format!("hullcheckPulse(\"{}\");\n", edition(content)).into_bytes()
}

fn edition(content: &[u8]) -> String {
    let mut hasher = FxHasher::default();
    hasher.write(content);
    format!("{:016x}", hasher.finish())
}

/// The source expression by which a content security policy allows exactly `inline`.
fn allowed(inline: &str) -> String {
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    // A browser reads every line ending as a line feed.
    let digest = Sha256::digest(inline.replace("\r\n", "\n").as_bytes());
    let mut base64 = String::new();
    for group in digest.chunks(3) {
        let bits = group.iter().fold(0, |bits, &byte| (bits << 8) | usize::from(byte)) << (8 * (3 - group.len()));
        base64.extend((0..=group.len()).map(|place| char::from(DIGITS[(bits >> (18 - 6 * place)) & 63])));
    }
    format!("'sha256-{base64}='")
}

/// Texts that are written once and then referred to by number. Number 0 is the empty text.
#[derive(Default)]
struct Texts(FxHashMap<String, usize>);

impl Texts {
    fn number(&mut self, text: &str) -> usize {
        if text.is_empty() {
            return 0;
        }
        if let Some(&number) = self.0.get(text) {
            return number;
        }
        let number = self.0.len() + 1;
        self.0.insert(text.into(), number);
        number
    }

    fn in_order(&self) -> Vec<&str> {
        let mut texts = vec![""; self.0.len() + 1];
        self.0.iter().for_each(|(text, &number)| texts[number] = text);
        texts
    }
}

#[cfg(test)]
mod tests {
    /// The digest of "abc" is the first example of FIPS 180.
    #[test]
    fn an_inline_element_is_allowed_by_its_digest() {
        assert_eq!(super::allowed("abc"), "'sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0='");
    }
}
