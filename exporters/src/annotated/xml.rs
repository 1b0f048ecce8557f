//! Small edits to an XML part that leave every other byte as it was.

use std::io;
use std::ops::Range;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

/// An element and where it lies in its document.
pub(super) struct Element<'x> {
    pub tag: BytesStart<'x>,
    pub whole: Range<usize>,
    /// Between its tags. `None` if it is written as one tag.
    pub inner: Option<Range<usize>>,
}

impl Element<'_> {
    pub fn is(&self, name: &str) -> bool {
        self.tag.local_name().as_ref() == name
    }

    /// The prefix of its name with the colon, which new children must have too.
    pub fn prefix(&self) -> String {
        self.tag.name().prefix().map(|prefix| format!("{}:", prefix.as_ref())).unwrap_or_default()
    }

    pub fn children<'d>(&self, xml: &'d str) -> io::Result<Vec<Element<'d>>> {
        self.inner.clone().map_or_else(|| Ok(Vec::new()), |inner| elements(xml, inner))
    }

    pub fn content<'d>(&self, xml: &'d str) -> &'d str {
        self.inner.clone().map_or("", |inner| &xml[inner])
    }

    /// Its attributes as written, but for those named.
    pub fn attributes_without(&self, names: &[&str]) -> String {
        let kept = self.tag.attributes().flatten().filter(|attribute| !names.contains(&attribute.key.as_ref()));
        kept.map(|attribute| format!(" {}=\"{}\"", attribute.key.as_ref(), attribute.value.replace('"', "&quot;")))
            .collect()
    }

    /// The element with other content, and without the attributes that would then be untrue.
    pub fn with_content(&self, content: &str) -> String {
        let name = self.tag.name();
        format!("<{0}{1}>{content}</{0}>", name.as_ref(), self.attributes_without(&["count", "spans"]))
    }
}

/// The elements that stand side by side in a stretch of `xml`.
fn elements(xml: &str, within: Range<usize>) -> io::Result<Vec<Element<'_>>> {
    let (mut reader, mut found) = (Reader::from_str(&xml[within.clone()]), Vec::new());
    let position = |reader: &Reader<&[u8]>| within.start + reader.buffer_position() as usize;
    loop {
        let start = position(&reader);
        let (tag, inner) = match reader.read_event().map_err(io::Error::other)? {
            Event::Start(tag) => {
                let span = reader.read_to_end(tag.name()).map_err(io::Error::other)?;
                (tag, Some(within.start + span.start as usize..within.start + span.end as usize))
            }
            Event::Empty(tag) => (tag, None),
            Event::Eof => return Ok(found),
            _ => continue,
        };
        found.push(Element { tag, whole: start..position(&reader), inner });
    }
}

pub(super) fn root(xml: &str) -> io::Result<Element<'_>> {
    elements(xml, 0..xml.len())?.pop().ok_or_else(|| io::Error::other("a part of the workbook is empty"))
}

/// `xml` with each stretch replaced. Of two insertions at one place, the first listed comes first.
pub(super) fn edited(xml: &str, mut edits: Vec<(Range<usize>, String)>) -> String {
    edits.sort_by_key(|(range, _)| (range.start, range.end));
    let (mut out, mut done) = (String::with_capacity(xml.len() * 2), 0);
    for (range, text) in edits {
        out.push_str(&xml[done..range.start]);
        out.push_str(&text);
        done = range.end;
    }
    out + &xml[done..]
}

/// `xml` with `fragment` added at the end of its root.
pub(super) fn appended(xml: &str, fragment: &str) -> io::Result<String> {
    let root = root(xml)?;
    let whole = root.with_content(&format!("{}{}", root.content(xml), prefixed(fragment, &root.prefix())));
    Ok(edited(xml, vec![(root.whole, whole)]))
}

/// `fragment` with `prefix` before the name of each element.
pub(super) fn prefixed(fragment: &str, prefix: &str) -> String {
    if prefix.is_empty() {
        return fragment.into();
    }
    fragment.replace('<', &format!("<{prefix}")).replace(&format!("<{prefix}/"), &format!("</{prefix}"))
}

/// Text fit for XML, which cannot hold most control characters at all.
pub(super) fn escaped(text: &str) -> String {
    let plain: String =
        text.chars().filter(|c| *c == '\n' || !(c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'))).collect();
    quick_xml::escape::escape(plain).into_owned()
}
