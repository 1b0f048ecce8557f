//! The zip archive behind a workbook, and the way from a sheet's name to its part.

use std::io::{self, Cursor, Read};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::MOST_BYTES;

#[derive(Clone)]
pub struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// By position in the archive, in the form of [`Package::plain`].
    names: Vec<String>,
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> io::Result<Self> {
        let archive = ZipArchive::new(Cursor::new(bytes))?;
        let names = archive.file_names_raw().map(|name| Self::plain(&String::from_utf8_lossy(name))).collect();
        Ok(Self { archive, names })
    }

    /// A part's name without the differences of case and slash that some writers introduce.
    pub fn plain(name: &str) -> String {
        name.replace('\\', "/").trim_start_matches('/').to_lowercase()
    }

    pub(super) fn unpacked_size(&mut self) -> u64 {
        (0..self.names.len())
            .filter_map(|index| self.archive.by_index_raw(index).ok().map(|part| part.size()))
            .fold(0, u64::saturating_add)
    }

    pub fn has(&self, part: &str) -> bool {
        self.names.contains(&Self::plain(part))
    }

    pub(super) fn reader(&mut self, part: &str) -> io::Result<impl Read + use<'_, 'a>> {
        let plain = Self::plain(part);
        let index = self.names.iter().position(|name| *name == plain);
        let index = index.ok_or_else(|| io::Error::other(format!("the part {part} is missing")))?;
        Ok(self.archive.by_index(index)?.take(MOST_BYTES))
    }

    pub fn bytes(&mut self, part: &str) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.reader(part)?.read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// Calls `visit` with each start tag of a small XML part.
    pub fn each_element(&mut self, part: &str, mut visit: impl FnMut(&str, &BytesStart<'_>)) -> io::Result<()> {
        let bytes = self.bytes(part)?;
        let mut reader = Reader::from_reader(bytes.as_slice());
        loop {
            match reader.read_event().map_err(io::Error::other)? {
                Event::Start(tag) | Event::Empty(tag) => visit(tag.local_name().as_ref(), &tag),
                Event::Eof => return Ok(()),
                _ => {}
            }
        }
    }

    /// The name of the part that lists what `part` refers to.
    pub fn relations_part(part: &str) -> String {
        match part.rsplit_once('/') {
            Some((folder, name)) => format!("{folder}/_rels/{name}.rels"),
            None => format!("_rels/{part}.rels"),
        }
    }

    /// What `part` refers to: id, the last word of the type, and the part referred to.
    pub fn relations(&mut self, part: &str) -> io::Result<Vec<(String, String, String)>> {
        let (list, mut found) = (Self::relations_part(part), Vec::new());
        if !self.has(&list) {
            return Ok(found);
        }
        self.each_element(&list, |_, tag| {
            if let [Some(id), Some(kind), Some(target)] = ["Id", "Type", "Target"].map(|name| attribute(tag, name)) {
                let mut path: Vec<&str> = if target.starts_with('/') { Vec::new() } else { part.split('/').collect() };
                path.pop();
                for step in target.split(['/', '\\']).filter(|step| !matches!(*step, "" | ".")) {
                    if step == ".." {
                        path.pop();
                    } else {
                        path.push(step);
                    }
                }
                found.push((id, kind.rsplit('/').next().unwrap_or_default().to_owned(), path.join("/")));
            }
        })?;
        Ok(found)
    }

    /// The part that `part` refers to as its `kind`, such as the `styles` of a workbook.
    pub fn related(&mut self, part: &str, kind: &str) -> io::Result<Option<String>> {
        Ok(self.relations(part)?.into_iter().find(|relation| relation.1 == kind).map(|relation| relation.2))
    }

    pub fn workbook_part(&mut self) -> io::Result<String> {
        Ok(self.related("", "officeDocument")?.unwrap_or_else(|| "xl/workbook.xml".into()))
    }

    /// The name and part of each sheet of an xlsx or xlsm file.
    pub fn sheet_parts(&mut self) -> io::Result<Vec<(String, String)>> {
        let workbook = self.workbook_part()?;
        let (relations, mut sheets) = (self.relations(&workbook)?, Vec::new());
        self.each_element(&workbook, |element, tag| {
            if let ("sheet", Some(name), Some(id)) = (element, attribute(tag, "name"), attribute(tag, "id")) {
                sheets.extend(relations.iter().find(|found| found.0 == id).map(|found| (name, found.2.clone())));
            }
        })?;
        Ok(sheets)
    }
}

/// The value of the attribute `name`, whatever its prefix.
pub fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let found = tag.attributes().with_checks(false).flatten().find(|found| found.key.local_name().as_ref() == name)?;
    quick_xml::escape::unescape(&found.value).ok().map(Into::into)
}

/// The row and column, counted from 0, of a name such as `F2`.
pub fn cell_position(name: &str) -> Option<(u32, u32)> {
    let (letters, row) = name.split_at(name.find(|c: char| !c.is_ascii_alphabetic())?);
    let column = letters.bytes().try_fold(0u32, |sum, letter| {
        sum.checked_mul(26)?.checked_add(u32::from(letter.to_ascii_uppercase() - b'A') + 1)
    })?;
    Some((row.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
