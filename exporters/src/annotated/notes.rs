//! Notes on cells. Excel keeps their text in one part and their boxes in another, and a sheet has one of each at most.

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::io;

use hullcheck_importers::schedule::workbook::{Package, attribute, cell_position};
use hullcheck_model::cell_name;

use super::patch::Patched;
use super::xml::{appended, edited, escaped, prefixed, root};

/// Excel numbers boxes in blocks of 1024, and slows with many.
const MOST_NOTES: usize = 1000;
const TYPES: &str = "[Content_Types].xml";
const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const NO_RELATIONS: &str = r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>"#;
const NO_NOTES: &str = r#"<comments xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><authors/><commentList/></comments>"#;
const NAMESPACES: &str = r#"xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" xmlns:x="urn:schemas-microsoft-com:office:excel""#;
const BOX_TYPE: &str = r#"id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe"><v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>"#;

/// Adds `notes` to the sheet in `part`. Gives the element that the sheet must gain, if it had no boxes before.
pub(super) fn add(
    file: &mut Patched<'_>,
    part: &str,
    sheet_number: usize,
    notes: &BTreeMap<(u32, u32), String>,
) -> io::Result<Option<String>> {
    if notes.is_empty() {
        return Ok(None);
    }
    let mut notes: BTreeMap<_, _> = notes.iter().take(MOST_NOTES).map(|(at, text)| (*at, text.as_str())).collect();
    let texts = match file.package.related(part, "comments")?.filter(|part| file.has(part)) {
        Some(held) => held,
        None => {
            let name = format!("xl/commentsChecks{sheet_number}.xml");
            add_part(file, part, &name, "comments", "spreadsheetml.comments+xml", NO_NOTES.into())?;
            name
        }
    };
    let xml = with_texts(&file.text(&texts)?, &mut notes)?;
    file.set(&texts, xml);

    // A header's picture is a drawing of the same kind, so the sheet itself must say which one holds the boxes.
    let mut id = None;
    if file.package.related(part, "vmlDrawing")?.is_some() {
        file.package.each_element(part, |element, tag| {
            if element == "legacyDrawing" {
                id = attribute(tag, "id");
            }
        })?;
    }
    let block = 500 + sheet_number;
    let boxes = boxes(&notes, block);
    if let Some((.., held)) = file.package.relations(part)?.into_iter().find(|held| Some(&held.0) == id.as_ref()) {
        // These parts are often not well-formed, so they are not parsed.
        let mut vml = String::from_utf8_lossy(&file.package.bytes(&held)?).into_owned();
        let kind = if vml.contains("id=\"_x0000_t202\"") {
            String::new()
        } else {
            format!("<v:shapetype {NAMESPACES} {BOX_TYPE}")
        };
        vml.insert_str(
            vml.rfind("</xml>").unwrap_or(vml.len()),
            &(kind + &boxes.replace("<v:shape ", &format!("<v:shape {NAMESPACES} "))),
        );
        file.set(&held, vml);
        return Ok(None);
    }
    let vml = format!(
        r#"<xml {NAMESPACES}><o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="{block}"/></o:shapelayout><v:shapetype {BOX_TYPE}{boxes}</xml>"#
    );
    let id =
        add_part(file, part, &format!("xl/drawings/vmlChecks{sheet_number}.vml"), "vmlDrawing", "vmlDrawing", vml)?;
    Ok(Some(format!(r#"<legacyDrawing xmlns:r="{RELATIONS}" r:id="{id}"/>"#)))
}

/// Adds a part to which the sheet refers, and gives the id of the reference.
fn add_part(
    file: &mut Patched<'_>,
    sheet: &str,
    name: &str,
    kind: &str,
    media: &str,
    xml: String,
) -> io::Result<String> {
    let (list, id) = (Package::relations_part(sheet), format!("checks-{kind}"));
    let held = if file.has(&list) { file.text(&list)? } else { NO_RELATIONS.into() };
    let relation = format!(r#"<Relationship Id="{id}" Type="{RELATIONS}/{kind}" Target="/{name}"/>"#);
    file.set(&list, appended(&held, &relation)?);
    let entry = format!(
        r#"<Override PartName="/{name}" ContentType="application/vnd.openxmlformats-officedocument.{media}"/>"#
    );
    let types = appended(&file.text(TYPES)?, &entry)?;
    file.set(TYPES, types);
    file.set(name, xml);
    Ok(id)
}

/// The part with the notes' texts added. A note on a cell that has one joins it, and is taken out of `notes`.
fn with_texts(xml: &str, notes: &mut BTreeMap<(u32, u32), &str>) -> io::Result<String> {
    let top = root(xml)?;
    let (lists, prefix) = (top.children(xml)?, top.prefix());
    let [Some(authors), Some(list)] = ["authors", "commentList"].map(|name| lists.iter().find(|list| list.is(name)))
    else {
        return Err(io::Error::other("the workbook's own notes cannot be read"));
    };
    let run = |text: &str| format!(r#"<r><rPr><sz val="9"/></rPr><t xml:space="preserve">{}</t></r>"#, escaped(text));
    let mut entries = String::new();
    for held in list.children(xml)? {
        let ours = attribute(&held.tag, "ref").and_then(|name| notes.remove(&cell_position(&name)?));
        match (ours, held.children(xml)?.iter().find(|part| part.is("text"))) {
            (Some(ours), Some(text)) => {
                let is_plain = text.children(xml)?.first().is_some_and(|first| first.is("t"));
                let theirs = if is_plain {
                    format!("<{prefix}r>{}</{prefix}r>", text.content(xml))
                } else {
                    text.content(xml).into()
                };
                let both = theirs + &prefixed(&run(&format!("\n{ours}")), &prefix);
                entries.push_str(&held.with_content(&text.with_content(&both)));
            }
            _ => entries.push_str(&xml[held.whole]),
        }
    }
    let author = authors.children(xml)?.len();
    for (&(row, column), text) in notes.iter() {
        let entry = format!(
            r#"<comment ref="{}" authorId="{author}"><text>{}</text></comment>"#,
            cell_name(row, column),
            run(text)
        );
        entries.push_str(&prefixed(&entry, &prefix));
    }
    let names = format!("{}{}", authors.content(xml), prefixed("<author>hullcheck</author>", &prefix));
    Ok(edited(
        xml,
        vec![(authors.whole.clone(), authors.with_content(&names)), (list.whole.clone(), list.with_content(&entries))],
    ))
}

fn boxes(notes: &BTreeMap<(u32, u32), &str>, block: usize) -> String {
    let mut vml = String::new();
    for (id, (&(row, column), text)) in (block * 1024 + 1..).zip(notes) {
        let lines: u32 = text.lines().map(|line| line.len() as u32 / 50 + 1).sum::<u32>() + 1;
        let (left, right, bottom, height) = (column + 1, column + 6, row + lines, lines * 15);
        let _ = write!(
            vml,
            r##"<v:shape id="_x0000_s{id}" type="#_x0000_t202" style="position:absolute;width:260pt;height:{height}pt;visibility:hidden" fillcolor="#ffffe1" o:insetmode="auto"><v:fill color2="#ffffe1"/><v:path o:connecttype="none"/><v:textbox/><x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:Anchor>{left}, 15, {row}, 2, {right}, 15, {bottom}, 2</x:Anchor><x:AutoFill>False</x:AutoFill><x:Row>{row}</x:Row><x:Column>{column}</x:Column></x:ClientData></v:shape>"##
        );
    }
    vml
}
