//! From laid-out pages to the bytes of a PDF, with its bookmarks and links.

use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use pdf_writer::types::{ActionType, AnnotationType, PageMode};
use pdf_writer::{Filter, Name, Pdf, Rect, Ref, TextStr};
use rayon::prelude::*;

use super::{Document, FONT_NAMES, HEIGHT, Heading, WIDTH};
use crate::ExportError;

pub(super) fn deflate(bytes: &[u8]) -> Result<Vec<u8>, ExportError> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::new(3));
    encoder.write_all(bytes).and_then(|()| encoder.finish()).map_err(|error| ExportError::Pdf(error.to_string()))
}

/// Writes `headings` as children of `parent`, each with the deeper ones after it. Returns the children.
fn bookmarks(pdf: &mut Pdf, next: &mut Ref, parent: Ref, headings: &[Heading], pages: &[Ref]) -> Vec<Ref> {
    let groups: Vec<_> = headings.chunk_by(|_, following| following.depth > headings[0].depth).collect();
    let ids: Vec<_> = groups.iter().map(|_| next.bump()).collect();
    for (index, group) in groups.iter().enumerate() {
        let children = bookmarks(pdf, next, ids[index], &group[1..], pages);
        let mut item = pdf.outline_item(ids[index]);
        item.title(TextStr(&format!("{} {}", group[0].number, group[0].title))).parent(parent);
        if index > 0 {
            item.prev(ids[index - 1]);
        }
        if let Some(&following) = ids.get(index + 1) {
            item.next(following);
        }
        if let Some((&first, &last)) = children.first().zip(children.last()) {
            item.first(first).last(last).count(-(children.len() as i32));
        }
        item.dest().page(pages[group[0].page]).xyz(0.0, HEIGHT - group[0].y, None);
    }
    ids
}

/// Nothing in the file depends on the clock.
pub(super) fn write(document: Document, title: &str) -> Result<Vec<u8>, ExportError> {
    let Document { fonts, pages, headings, .. } = document;
    let (mut pdf, mut next) = (Pdf::new(), Ref::new(1));
    let [catalog, tree, outline, info, regular, bold] = [(); 6].map(|()| next.bump());
    let ids: Vec<_> = pages.iter().map(|_| next.bump()).collect();

    pdf.catalog(catalog).pages(tree).outlines(outline).page_mode(PageMode::UseOutlines).lang(TextStr("en"));
    pdf.document_info(info).title(TextStr(title)).producer(TextStr(concat!("hullcheck ", env!("CARGO_PKG_VERSION"))));
    pdf.pages(tree).kids(ids.iter().copied()).count(ids.len() as i32);

    let (contents, links): (Vec<_>, Vec<_>) =
        pages.into_iter().map(|page| (page.content.finish().to_vec(), page.links)).unzip();
    let contents: Vec<_> = contents.par_iter().map(|content| deflate(content)).collect::<Result<_, _>>()?;
    for ((&id, content), links) in ids.iter().zip(&contents).zip(links) {
        let stream = next.bump();
        pdf.stream(stream, content).filter(Filter::FlateDecode);
        let mut annotations = Vec::new();
        for (area, heading) in links {
            let (link, target) = (next.bump(), &headings[heading]);
            pdf.annotation(link)
                .subtype(AnnotationType::Link)
                .rect(area)
                .border(0.0, 0.0, 0.0, None)
                .action()
                .action_type(ActionType::GoTo)
                .destination()
                .page(ids[target.page])
                .xyz(0.0, HEIGHT - target.y, None);
            annotations.push(link);
        }
        let mut page = pdf.page(id);
        page.parent(tree).media_box(Rect::new(0.0, 0.0, WIDTH, HEIGHT)).contents(stream).annotations(annotations);
        page.resources().fonts().pair(Name(FONT_NAMES[0]), regular).pair(Name(FONT_NAMES[1]), bold);
    }

    let top = bookmarks(&mut pdf, &mut next, outline, &headings, &ids);
    let mut root = pdf.outline(outline);
    if let Some((&first, &last)) = top.first().zip(top.last()) {
        root.first(first).last(last).count(top.len() as i32);
    }
    drop(root);
    for (font, id) in fonts.iter().zip([regular, bold]) {
        font.embed(&mut pdf, id, &mut next)?;
    }
    Ok(pdf.finish())
}
