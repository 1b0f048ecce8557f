//! The bytes of an export as text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// The text, and the name of its code page where that had to be guessed.
///
/// The bytes count for more than the declaration, which editors leave as it was when they save in another encoding.
pub(super) fn decode(bytes: &[u8]) -> (Cow<'_, str>, Option<&'static str>) {
    let utf32 = |unit: fn([u8; 4]) -> u32| {
        let units = bytes.as_chunks().0.iter();
        units.map(|&four| char::from_u32(unit(four)).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [1..=0x7F, 0, 0, 0, ..] => Cow::Owned(utf32(u32::from_le_bytes)),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=0x7F, ..] => Cow::Owned(utf32(u32::from_be_bytes)),
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => UTF_16LE.decode_without_bom_handling(bytes).0,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => UTF_16BE.decode_without_bom_handling(bytes).0,
        [0xEF, 0xBB, 0xBF, ..] => UTF_8.decode_without_bom_handling(bytes).0,
        _ => match str::from_utf8(bytes) {
            Ok(text) => Cow::Borrowed(text),
            Err(error) => return legacy(bytes, error.valid_up_to()),
        },
    };
    (text, None)
}

fn legacy(bytes: &[u8], first_bad: usize) -> (Cow<'_, str>, Option<&'static str>) {
    if let Some(encoding) = declared(bytes) {
        return (encoding.decode_without_bom_handling(bytes).0, None);
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[first_bad.saturating_sub(64)..bytes.len().min(first_bad + 65_536)], false);
    let encoding = detector.guess(None, Utf8Detection::Deny);
    (encoding.decode_without_bom_handling(bytes).0, Some(encoding.name()))
}

/// The code page that the XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let (declaration, _) = head.split_once("?>")?;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible() && *encoding != UTF_8)
}
