//! The built-in fonts: measuring text, and embedding the glyphs that were used.

use std::collections::BTreeMap;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Name, Pdf, Rect, Ref, Str};
use rustc_hash::FxHashMap;
use subsetter::GlyphRemapper;
use ttf_parser::{Face, GlyphId};

use super::file::deflate;
use crate::ExportError;

const IDENTITY: SystemInfo = SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

pub(super) struct Font {
    name: &'static str,
    data: &'static [u8],
    face: Face<'static>,
    /// Each character's glyph and its width in ems, once looked up.
    known: FxHashMap<char, Option<(u16, f32)>>,
    subset: GlyphRemapper,
    /// By glyph of the subset.
    used: BTreeMap<u16, (char, f32)>,
}

fn fault(error: impl std::fmt::Display) -> ExportError {
    ExportError::Pdf(format!("a built-in font cannot be used: {error}"))
}

impl Font {
    pub fn new(name: &'static str, data: &'static [u8]) -> Result<Self, ExportError> {
        let face = Face::parse(data, 0).map_err(fault)?;
        Ok(Self { name, data, face, known: FxHashMap::default(), subset: GlyphRemapper::new(), used: BTreeMap::new() })
    }

    fn glyph(&mut self, character: char) -> Option<(u16, f32)> {
        let face = &self.face;
        *self.known.entry(character).or_insert_with(|| {
            let id: GlyphId = face.glyph_index(character)?;
            Some((id.0, f32::from(face.glyph_hor_advance(id)?) / f32::from(face.units_per_em())))
        })
    }

    /// `text` with each character that the font lacks spelt as its code, so that two names never print alike.
    pub fn printable(&mut self, text: &str) -> String {
        let mut printable = String::with_capacity(text.len());
        for character in text.chars().map(|c| if c.is_whitespace() && c != '\u{A0}' { ' ' } else { c }) {
            match self.glyph(character) {
                Some(_) if !character.is_control() => printable.push(character),
                _ => printable += &format!("[U+{:04X}]", u32::from(character)),
            }
        }
        printable
    }

    /// In ems.
    pub fn advance(&mut self, character: char) -> f32 {
        self.glyph(character).map_or(0.0, |(_, width)| width)
    }

    pub fn encode(&mut self, text: &str) -> Vec<u8> {
        let mut codes = Vec::with_capacity(2 * text.len());
        for character in text.chars() {
            let (id, width) = self.glyph(character).unwrap_or_default();
            let code = self.subset.remap(id);
            self.used.entry(code).or_insert((character, width));
            codes.extend(code.to_be_bytes());
        }
        codes
    }

    /// Writes the font as object `id`.
    pub fn embed(&self, pdf: &mut Pdf, id: Ref, next: &mut Ref) -> Result<(), ExportError> {
        let [glyphs, descriptor, file, unicode] = [(); 4].map(|()| next.bump());
        let program = subsetter::subset(self.data, 0, &self.subset).map_err(fault)?;
        // A subset is named with six letters of its own, so that merged documents keep theirs apart.
        let mut checksum = flate2::Crc::new();
        checksum.update(&program);
        let tag: String = (0..6).map(|i| char::from(b'A' + ((checksum.sum() >> (4 * i)) & 15) as u8)).collect();
        let name = format!("{tag}+{}", self.name);
        let name = Name(name.as_bytes());

        pdf.type0_font(id)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs)
            .to_unicode(unicode);
        let width = |code| self.used.get(&code).map_or(0.0, |(_, width)| 1000.0 * width);
        pdf.cid_font(glyphs)
            .subtype(CidFontType::Type2)
            .base_font(name)
            .system_info(IDENTITY)
            .font_descriptor(descriptor)
            .cid_to_gid_map_predefined(Name(b"Identity"))
            .widths()
            .consecutive(0, (0..self.subset.num_gids()).map(width));

        let scaled = |units: i16| 1000.0 * f32::from(units) / f32::from(self.face.units_per_em());
        let bounds = self.face.global_bounding_box();
        pdf.font_descriptor(descriptor)
            .name(name)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(scaled(bounds.x_min), scaled(bounds.y_min), scaled(bounds.x_max), scaled(bounds.y_max)))
            .italic_angle(0.0)
            .ascent(scaled(self.face.ascender()))
            .descent(scaled(self.face.descender()))
            .cap_height(scaled(self.face.capital_height().unwrap_or(self.face.ascender())))
            .stem_v(90.0)
            .font_file2(file);
        pdf.stream(file, &deflate(&program)?).filter(Filter::FlateDecode).pair(Name(b"Length1"), program.len() as i32);

        let mut map = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        self.used.iter().for_each(|(&code, &(character, _))| map.pair(code, character));
        pdf.cmap(unicode, &map.finish());
        Ok(())
    }
}
