//! The reader of OCX hull exports, versions 2.7 to 3.2.
//!
//! Units and catalogues are looked up first, wherever they stand. One pass then reads the parts, each from a small tree
//! that is dropped before the next. Nothing outside `bytes` is opened, and no declared entity is expanded.

mod catalogue;
mod chain;
mod curve;
mod encoding;
mod grid;
mod hole;
mod links;
mod material;
mod nurbs;
mod parts;
mod polyline;
mod report;
mod section;
mod units;
mod values;
mod walk;
mod xml;

use hullcheck_model::hull::Hull;
use hullcheck_model::{Diagnostic, Source};

use self::catalogue::Catalogue;
use self::parts::Parts;
use self::report::Report;
use self::units::Units;
use self::values::Values;
use self::walk::Walk;
use self::xml::{Fault, FaultKind, Scanner, Tag, excerpt};
use crate::Refusal;

/// The largest export that is read.
pub const MAX_BYTES: u64 = 2 << 30;
/// Real exports nest about 15 deep.
const MAX_DEPTH: usize = 100;
const MAX_PARTS: usize = 1_000_000;
const MAX_ELEMENTS_IN_PART: usize = 2_000_000;
/// The start of a file that [`refuse_oversized`] needs to tell whether it is an export.
pub const HEAD_BYTES: usize = 65_536;

const ROOT: &str = "ocxXML";
const EXPORT_AGAIN: &str = "export the hull again from CAD as OCX";

/// The hull in an export, and warnings on its damaged parts. `file` is the name that sources carry.
pub fn read(file: &str, bytes: &[u8]) -> Result<(Hull, Vec<Diagnostic>), Refusal> {
    refuse_oversized(file, bytes.len() as u64, bytes)?;
    let (text, guessed) = encoding::decode(bytes);
    let text = text.trim_start_matches('\u{feff}');
    let report = Report::new(file, text);
    let mut scanner = Scanner::new(text, 0);
    let root = root(file, text, &mut scanner, &report)?;

    if let Some(encoding) = guessed {
        report
            .on_file(format!("the file is not UTF-8 and is read as {encoding}; if names look wrong, save it as UTF-8"));
    }
    if text[..root.offset].contains("<!ENTITY") {
        report.on_file(format!("the file declares XML entities, and what they stand for is not read; {EXPORT_AGAIN}"));
    }
    let version = root.text("schemaVersion");
    if let Some(version) = version.as_deref().filter(|version| !is_known(version)) {
        let version = excerpt(version);
        report.on_file(format!(
            "OCX {version} is outside the known versions, 2.7 to 3.2; check what `hullcheck inspect` lists"
        ));
    }
    let values = Values::new(Units::read(text, &report), text.len());
    if values.units.are_undeclared() {
        report.on_file(
            "the export declares no units, so an id such as Umm is taken to spell one; export it with its UnitsML",
        );
    }
    let catalogue = Catalogue::read(text, &values, &report);
    let parts = Parts { values: &values, catalogue: &catalogue, report: &report };
    let hull = Walk::new(text, scanner, parts).run(&root).map_err(|fault| broken(fault, &report))?;
    let mut hull = hull.ok_or_else(|| unreadable(file, format!("the export holds no Vessel; {EXPORT_AGAIN}")))?;
    hull.schema_version = version;

    catalogue.report_conflicts(&report);
    if hull.plates.is_empty() && hull.stiffeners.is_empty() && hull.pillars.is_empty() {
        report.on_file("the export holds no plate, stiffener or pillar; select the structure in CAD and export again");
    }
    Ok((hull, report.finish()))
}

/// Refuses a file of `length` bytes that is over [`MAX_BYTES`], from its first [`HEAD_BYTES`] alone.
pub fn refuse_oversized(file: &str, length: u64, head: &[u8]) -> Result<(), Refusal> {
    if length <= MAX_BYTES {
        return Ok(());
    }
    if !is_named_ocx(file) && !encoding::decode(&head[..head.len().min(HEAD_BYTES)]).0.contains(ROOT) {
        return Err(Refusal::Unrelated("a large file that is not OCX".into()));
    }
    let (size, limit) = (length >> 20, MAX_BYTES >> 20);
    Err(unreadable(file, format!("the file has {size} MiB, over the limit of {limit} MiB; export the ship in blocks")))
}

fn is_named_ocx(file: &str) -> bool {
    !file.to_lowercase().ends_with(".xml")
}

fn is_known(version: &str) -> bool {
    ["2.7", "2.8", "2.9", "3.0", "3.1", "3.2"]
        .iter()
        .any(|known| version.trim_start_matches(['V', 'v']).starts_with(known))
}

fn root<'a>(file: &str, text: &'a str, scanner: &mut Scanner<'a>, report: &Report) -> Result<Tag<'a>, Refusal> {
    let start = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\0');
    // An empty .xml may be an export that failed, and passing over it would drop the hull from the checks.
    if start.is_empty() {
        return Err(unreadable(file, format!("the file is empty; {EXPORT_AGAIN}, or remove the file")));
    }
    let mentions_root = || start.get(..start.floor_char_boundary(HEAD_BYTES)).is_some_and(|head| head.contains(ROOT));
    let what = if start.starts_with("PK") {
        "a zip archive, which must be unpacked first".into()
    } else if !start.starts_with('<') {
        if mentions_root() {
            let kind = FaultKind::Malformed("other text stands before the first tag".into());
            return Err(broken(Fault { offset: 0, kind }, report));
        }
        "not XML".into()
    } else {
        match scanner.next() {
            Ok(Some(root)) if root.name.eq_ignore_ascii_case(ROOT) => return Ok(root),
            Ok(Some(root)) => format!("XML whose root is <{}>, not <{ROOT}>", excerpt(root.name)),
            Ok(None) => return Err(broken(Fault { offset: text.len(), kind: FaultKind::CutOff }, report)),
            Err(fault) if is_named_ocx(file) || mentions_root() => return Err(broken(fault, report)),
            Err(_) => "XML that is damaged before its root".into(),
        }
    };
    Err(match is_named_ocx(file) {
        true => {
            unreadable(file, format!("this is not an OCX export: it is {what}; {EXPORT_AGAIN}, or remove the file"))
        }
        false => Refusal::Unrelated(what),
    })
}

fn unreadable(file: &str, message: String) -> Refusal {
    Refusal::Unreadable(Diagnostic::error(Source::file(file), message))
}

fn broken(fault: Fault, report: &Report) -> Refusal {
    let what = match fault.kind {
        FaultKind::CutOff => "the file is cut off here; wait until CAD has finished writing it, or".into(),
        FaultKind::Malformed(flaw) => format!("the XML is damaged: {flaw};"),
        FaultKind::TooDeep => format!("elements are nested deeper than the limit of {MAX_DEPTH}, which no hull needs;"),
        FaultKind::TooManyParts => {
            format!("the parts pass the limit of {MAX_PARTS} here; divide the ship into blocks and")
        }
        FaultKind::PartTooLarge => {
            format!("this element holds more than the limit of {MAX_ELEMENTS_IN_PART} others; divide it and")
        }
    };
    Refusal::Unreadable(Diagnostic::error(report.source(fault.offset), format!("{what} {EXPORT_AGAIN}")))
}
