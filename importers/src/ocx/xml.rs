//! A pull scanner over the export, and small trees of one part at a time. Names are compared without their prefix.

use std::borrow::Cow;
use std::cell::Cell;

use memchr::memmem;
use quick_xml::Reader;
use quick_xml::errors::{Error, IllFormedError};
use quick_xml::events::Event;

use super::{MAX_DEPTH, MAX_ELEMENTS_IN_PART, ROOT};

/// Why the XML cannot be followed any further.
#[derive(Debug)]
pub(super) struct Fault {
    pub offset: usize,
    pub kind: FaultKind,
}

#[derive(Debug)]
pub(super) enum FaultKind {
    CutOff,
    Malformed(String),
    TooDeep,
    TooManyParts,
    PartTooLarge,
}

/// A start tag.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tag<'a> {
    pub name: &'a str,
    attributes: &'a str,
    /// Of its `<` in the text.
    pub offset: usize,
    /// The length of the tag with its brackets.
    length: u32,
    childless: bool,
}

impl<'a> Tag<'a> {
    /// Local names and raw values, as far as they are well formed.
    pub fn attributes(&self) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        let mut rest = self.attributes;
        std::iter::from_fn(move || {
            let bytes = rest.as_bytes();
            let (mut key_start, mut at) = (0, 0);
            while *bytes.get(at)? != b'=' {
                if bytes[at] == b':' || (at == key_start && bytes[at] <= b' ') {
                    key_start = at + 1;
                }
                at += 1;
            }
            let open = at + 1 + bytes[at + 1..].iter().position(|byte| *byte > b' ')?;
            if !matches!(bytes[open], b'"' | b'\'') {
                return None;
            }
            let close = open + 1 + memchr::memchr(bytes[open], &bytes[open + 1..])?;
            let pair = (rest[key_start..at].trim_ascii_end(), rest[open + 1..close].trim_ascii());
            rest = &rest[close + 1..];
            Some(pair)
        })
    }

    /// An attribute as written, unless it is blank.
    pub fn raw(&self, name: &str) -> Option<&'a str> {
        self.attributes().find(|(key, value)| *key == name && !value.is_empty()).map(|(_, value)| value)
    }

    /// An attribute as text, unless it is blank.
    pub fn text(&self, name: &str) -> Option<String> {
        self.raw(name).map(|raw| unescape(raw).into_owned())
    }

    pub fn flag(&self, name: &str) -> Option<bool> {
        self.raw(name).map(|value| value == "1" || value.eq_ignore_ascii_case("true"))
    }
}

/// Only XML's own five entities and character references are replaced. Text with any other stays as it is written.
pub(super) fn unescape(raw: &str) -> Cow<'_, str> {
    quick_xml::escape::unescape_with(raw, quick_xml::escape::resolve_xml_entity).unwrap_or(Cow::Borrowed(raw))
}

pub(super) struct Scanner<'a> {
    text: &'a str,
    start: usize,
    reader: Reader<&'a [u8]>,
    depth: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str, start: usize) -> Self {
        let mut reader = Reader::from_str(text.get(start..).unwrap_or_default());
        reader.config_mut().trim_text_start = true;
        reader.config_mut().allow_dangling_amp = true;
        Self { text, start, reader, depth: 0 }
    }

    /// The next start tag, or `None` at an end tag or at the end of a complete document.
    pub fn next(&mut self) -> Result<Option<Tag<'a>>, Fault> {
        loop {
            let (length, name_length, childless) = match self.reader.read_event() {
                Ok(Event::Start(tag)) => (tag.len(), tag.name().0.len(), false),
                Ok(Event::Empty(tag)) => (tag.len(), tag.name().0.len(), true),
                Ok(Event::End(_)) => {
                    self.depth = self.depth.saturating_sub(1);
                    return Ok(None);
                }
                Ok(Event::Eof) if self.depth == 0 => return Ok(None),
                Ok(Event::Eof) => return Err(Fault { offset: self.text.len(), kind: FaultKind::CutOff }),
                Ok(_) => continue,
                Err(error) => return Err(self.fault(error)),
            };
            let end = self.start + self.reader.buffer_position() as usize;
            let offset = end.saturating_sub(length + 2 + usize::from(childless));
            let content = self.text.get(offset + 1..offset + 1 + length).unwrap_or_default();
            let (name, attributes) = content.split_at_checked(name_length).unwrap_or_default();
            let name = name.bytes().position(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..]);
            self.depth += usize::from(!childless);
            if self.depth > MAX_DEPTH {
                return Err(Fault { offset, kind: FaultKind::TooDeep });
            }
            return Ok(Some(Tag { name, attributes, offset, length: (end - offset) as u32, childless }));
        }
    }

    fn fault(&self, error: Error) -> Fault {
        let offset = self.start + self.reader.error_position() as usize;
        let kind = match error {
            Error::Syntax(_) if !self.text.trim_end().ends_with(&format!("{ROOT}>")) => FaultKind::CutOff,
            Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
                FaultKind::Malformed(format!("</{}> stands where </{}> is due", excerpt(&found), excerpt(&expected)))
            }
            other => FaultKind::Malformed(other.to_string().chars().take(120).collect()),
        };
        Fault { offset, kind }
    }

    /// The next child of `parent`. Each child must be read to its end before the next is asked for.
    pub fn child(&mut self, parent: &Tag<'a>) -> Result<Option<Tag<'a>>, Fault> {
        if parent.childless { Ok(None) } else { self.next() }
    }

    /// Reads to the end of `tag`, and shows `visit` every element inside it.
    pub fn skip(&mut self, tag: &Tag<'a>, mut visit: impl FnMut(&Tag<'a>)) -> Result<(), Fault> {
        let outside = self.depth - usize::from(!tag.childless);
        while self.depth > outside {
            if let Some(inner) = self.next()? {
                visit(&inner);
            }
        }
        Ok(())
    }

    /// Reads to the end of `tag`, and keeps what is inside it in `tree`.
    pub fn tree<'t>(&mut self, tag: Tag<'a>, tree: &'t mut Tree<'a>) -> Result<Node<'t, 'a>, Fault> {
        tree.0.clear();
        self.grow(tag, tree)?;
        Ok(Node { text: self.text, entries: &tree.0 })
    }

    fn grow(&mut self, tag: Tag<'a>, tree: &mut Tree<'a>) -> Result<(), Fault> {
        let index = tree.0.len();
        if index >= MAX_ELEMENTS_IN_PART {
            return Err(Fault { offset: tree.0[0].tag.offset, kind: FaultKind::PartTooLarge });
        }
        tree.0.push(Entry { tag, size: 1 });
        while let Some(child) = self.child(&tag)? {
            self.grow(child, tree)?;
        }
        tree.0[index].size = tree.0.len() - index;
        Ok(())
    }
}

/// The element that starts at `offset`, read out of turn.
pub(super) fn tree_at<'t, 'a>(text: &'a str, offset: usize, tree: &'t mut Tree<'a>) -> Option<Node<'t, 'a>> {
    let mut scanner = Scanner::new(text, offset);
    let tag = scanner.next().ok()??;
    scanner.tree(tag, tree).ok()
}

/// Shows `visit` the `entries` inside every element called `name` without scanning the rest, which is much faster.
///
/// Units and catalogues may follow the parts that use them. A fault is left for the full scan to report.
pub(super) fn seek<'a>(text: &'a str, name: &str, entries: &[&str], mut visit: impl FnMut(Node<'_, 'a>)) {
    let bytes = text.as_bytes();
    let (names, mut tree, mut from) = (memmem::Finder::new(name), Tree::default(), 0);
    let mut hidden = hidden_stretches(bytes).peekable();
    while let Some(found) = names.find(&bytes[from..]).map(|at| from + at) {
        from = found + name.len();
        while hidden.next_if(|stretch| stretch.end <= found).is_some() {}
        let before = &bytes[found.saturating_sub(64)..found];
        let Some(prefix) = before.iter().rev().position(|byte| matches!(byte, b'<' | b'/' | b'"' | ..=b' ')) else {
            continue;
        };
        let offset = found - prefix - 1;
        let is_tag = bytes[offset] == b'<'
            && (prefix == 0 || before.ends_with(b":"))
            && matches!(bytes.get(from), Some(b'>' | ..=b' '));
        if is_tag && !hidden.peek().is_some_and(|stretch| stretch.contains(&found)) {
            let mut scanner = Scanner::new(text, offset);
            loop {
                match scanner.next() {
                    Ok(Some(tag)) if entries.contains(&tag.name) => match scanner.tree(tag, &mut tree) {
                        Ok(node) => visit(node),
                        Err(_) => return,
                    },
                    Ok(_) => {}
                    Err(_) => return,
                }
                if scanner.depth == 0 {
                    break;
                }
            }
            from = from.max(offset + scanner.reader.buffer_position() as usize);
        }
    }
}

/// Comments and CDATA sections, in which a tag is only text.
fn hidden_stretches(bytes: &[u8]) -> impl Iterator<Item = std::ops::Range<usize>> {
    let mut from = 0;
    std::iter::from_fn(move || {
        let start = from + memmem::find(&bytes[from..], b"<!")?;
        let close: &[u8] = match bytes.get(start + 2) {
            Some(b'-') => b"-->",
            Some(b'[') => b"]]>",
            _ => b">",
        };
        from = memmem::find(&bytes[start..], close).map_or(bytes.len(), |at| start + at + close.len());
        Some(start..from)
    })
}

/// The elements of one part in document order. It is used again for the next part.
#[derive(Default)]
pub(super) struct Tree<'a>(Vec<Entry<'a>>);

struct Entry<'a> {
    tag: Tag<'a>,
    /// The number of elements in its subtree, itself included.
    size: usize,
}

/// An element with all that is inside it.
#[derive(Clone, Copy)]
pub(super) struct Node<'t, 'a> {
    text: &'a str,
    /// Never empty.
    entries: &'t [Entry<'a>],
}

impl<'t, 'a> Node<'t, 'a> {
    pub fn tag(self) -> &'t Tag<'a> {
        &self.entries[0].tag
    }

    pub fn name(self) -> &'a str {
        self.tag().name
    }

    fn at(self, index: usize) -> Self {
        Self { text: self.text, entries: &self.entries[index..index + self.entries[index].size] }
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let mut index = 1;
        std::iter::from_fn(move || {
            let child = (index < self.entries.len()).then(|| self.at(index))?;
            index += child.entries.len();
            Some(child)
        })
    }

    pub fn descendants(self) -> impl Iterator<Item = Self> {
        (1..self.entries.len()).map(move |index| self.at(index))
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.children().find(|child| child.name() == name)
    }

    /// The child that must be there.
    pub fn required(self, name: &str) -> Result<Self, String> {
        self.child(name).ok_or_else(|| format!("{} has no {name}", self.name()))
    }

    /// The raw text that follows the start tag, unless it is blank.
    pub fn content(self) -> Option<&'a str> {
        let tag = self.tag();
        let rest = self.text.get(tag.offset + tag.length as usize..).filter(|_| !tag.childless)?.trim_start();
        let content = match rest.strip_prefix("<![CDATA[") {
            Some(data) => data.split_once("]]>")?.0,
            None => rest.split_once('<')?.0,
        };
        Some(content.trim()).filter(|content| !content.is_empty())
    }
}

/// Turns offsets into line numbers. Each answer costs the distance from the one before.
pub(super) struct Lines<'a> {
    bytes: &'a [u8],
    line_end: u8,
    last: Cell<(usize, usize)>,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        let line_end = if text.contains('\n') { b'\n' } else { b'\r' };
        Self { bytes: text.as_bytes(), line_end, last: Cell::new((0, 1)) }
    }

    pub fn at(&self, offset: usize) -> u32 {
        let (offset, (from, line)) = (offset.min(self.bytes.len()), self.last.get());
        let between = memchr::memchr_iter(self.line_end, &self.bytes[from.min(offset)..from.max(offset)]).count();
        let line = if offset < from { line - between } else { line + between };
        self.last.set((offset, line));
        u32::try_from(line).unwrap_or(u32::MAX)
    }
}

/// As much of a user's text as a message has room for.
pub(super) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
