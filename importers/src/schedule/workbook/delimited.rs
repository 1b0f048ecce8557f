//! CSV and TSV, in whatever encoding and with whatever separator they were saved.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Budget, Fault, Grid, MOST_BYTES, MOST_ROWS, text_datum};

const SEPARATORS: [u8; 4] = [b',', b'|', b';', b'\t'];

pub(super) fn read(name: &str, bytes: &[u8]) -> Result<Grid, Fault> {
    if bytes.len() as u64 > MOST_BYTES {
        return Err(Fault::TooLarge);
    }
    let text = decode(bytes);
    let text = text.trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') {
        return Err(Fault::Damaged("it holds bytes that are not text".into()));
    }
    if text.lines().filter(|line| line.bytes().any(|byte| byte.is_ascii_alphanumeric())).nth(MOST_ROWS).is_some() {
        return Err(Fault::TooLarge);
    }
    // Excel takes a first line such as "sep=;" as an instruction, and does not count it as a row.
    let (separator, text) = match text.as_bytes() {
        [b's', b'e', b'p', b'=', stated, b'\r' | b'\n', ..] => {
            let rest = text[5..].strip_prefix('\r').unwrap_or(&text[5..]);
            (*stated, rest.strip_prefix('\n').unwrap_or(rest))
        }
        _ => (separator(text), text),
    };
    let mut grid = Grid { separator: Some(separator), ..Grid::named(name) };
    let (mut reader, mut record) = (reader(text, separator), csv::StringRecord::new());
    let (mut budget, mut row, mut widths, mut start) = (Budget::default(), 0, [0; 2], 0);
    loop {
        start = start.max(reader.position().byte() as usize);
        // The csv crate passes over empty lines, which are rows to the user all the same.
        let rest = text.get(start..).unwrap_or_default();
        let breaks = &rest[..rest.len() - rest.trim_start_matches(['\r', '\n']).len()];
        let ends_pair = breaks.starts_with('\n') && text[..start].ends_with('\r');
        row += (breaks.len() - breaks.matches("\r\n").count() - usize::from(ends_pair)) as u32;
        if !reader.read_record(&mut record)? {
            break;
        }
        for (column, field) in record.iter().enumerate() {
            // ="007" is how a file asks Excel to keep a field as text.
            let field = field.strip_prefix("=\"").and_then(|field| field.strip_suffix('"')).unwrap_or(field);
            let padded = field.trim_start().strip_prefix('"').and_then(|field| field.trim_end().strip_suffix('"'));
            if let Some(read) = text_datum(padded.unwrap_or(field)) {
                budget.push(&mut grid, row, column as u32, read)?;
            }
        }
        if reader.position().byte() as usize >= text.len() {
            let opens_quote = record.iter().next_back().is_some_and(|last| {
                rest.strip_suffix(last).is_some_and(|before| before.ends_with('"') && !last.is_empty())
            });
            let short = !text.ends_with(['\n', '\r']) && record.len() < widths[0] && widths[0] > 2;
            if opens_quote {
                grid.cut = Some((row + 1, "a quotation mark is never closed"));
            } else if short && (widths[0] == widths[1] || widths[1] == 0) {
                grid.cut = Some((row + 1, "its last line has fewer fields than the lines before it"));
            }
        }
        grid.widths.resize(row as usize, 0);
        grid.widths.push(record.len());
        widths = [record.len(), widths[0]];
        row += 1;
    }
    Ok(grid)
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes())
}

/// The separator that parts most words. Numbers do not count, since a decimal comma parts those too.
fn separator(text: &str) -> u8 {
    let score = |separator: &u8| -> usize {
        let records = reader(text, *separator).into_records().flatten().take(60);
        let whole = |field: &&str| field.contains(char::is_alphabetic) && !field.contains([';', '\t']);
        records.filter(|record| record.len() > 1).map(|record| record.iter().filter(whole).count()).sum()
    };
    SEPARATORS
        .into_iter()
        .map(|separator| (score(&separator), separator == b',', separator))
        .max()
        .map_or(b',', |s| s.2)
}

/// One stray byte must not garble every accent in the file.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    strays == 0
        || bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count() >= 4 * strays
}

fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let zeros = |first| bytes.iter().take(400).skip(first).step_by(2).filter(|byte| **byte == 0).count();
    let many = bytes.len().min(400) / 4;
    let encoding = match Encoding::for_bom(bytes) {
        Some((marked, _)) => marked,
        None if zeros(1) > many => UTF_16LE,
        None if zeros(0) > many => UTF_16BE,
        None if is_mostly_utf8(bytes) => UTF_8,
        // A few signs such as ° and ² among plain letters are too little for the detector, and are alike in most code pages.
        None if bytes.iter().all(|byte| byte.is_ascii() || b"\xA0\xB0\xB2\xB3\xBA\xD7\xD8\x96".contains(byte)) => {
            WINDOWS_1252
        }
        None => {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(&bytes[..bytes.len().min(1 << 20)], false);
            detector.guess(None, Utf8Detection::Deny)
        }
    };
    encoding.decode(bytes).0
}
