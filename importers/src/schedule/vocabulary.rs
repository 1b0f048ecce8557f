//! Which sheet, column or item a wording means. The names all come from the schema; only the grammar is here.

use std::sync::LazyLock;

use hullcheck_model::schema::{self, SHEETS, member, vessel};
use hullcheck_model::text::{fold, nearest};
use hullcheck_model::{Column, Kind, Sheet, unit};
use rustc_hash::FxHashMap;

use super::Mapping;

/// What a mapping says of a sheet or column that is not to be read.
pub(super) const IGNORE: &str = "ignore";

/// The headers of the column that names the rows, the likeliest first.
const ID_HEADERS: [&str; 20] = [
    "ID",
    "Member ID",
    "Part ID",
    "Item ID",
    "Identifier",
    "Mark",
    "Piece mark",
    "Tag",
    "Label",
    "Member",
    "Part name",
    "Name",
    "Part",
    "Part no",
    "Element",
    "Ref",
    "Item",
    "Item no",
    "Pos",
    "No",
];
const VESSEL_SHEET: [&str; 12] = [
    "Vessel",
    "Particulars",
    "Main particulars",
    "Principal particulars",
    "General particulars",
    "Main dimensions",
    "Principal dimensions",
    "Ship",
    "Craft",
    "Boat",
    "Main data",
    "General data",
];
const ABBREVIATIONS: [(&str, &[&str]); 24] = [
    ("thickness", &["thk", "th", "thick", "thkns", "thck"]),
    ("stiffener", &["stiff", "stif", "stf", "stfr", "stiffner"]),
    ("plate", &["pl", "plt", "plating"]),
    ("material", &["mat", "matl", "mtl", "mtrl"]),
    ("diameter", &["dia", "diam", "ø"]),
    ("length", &["len", "lgth", "lg"]),
    ("height", &["ht", "hgt"]),
    ("spacing", &["spc", "spcg", "spac"]),
    ("direction", &["dir", "dirn"]),
    ("profile", &["prof"]),
    ("flange", &["flg"]),
    ("frame", &["fr", "frm"]),
    ("number", &["no", "nr", "num"]),
    ("maximum", &["max"]),
    ("minimum", &["min"]),
    ("centre", &["center", "ctr"]),
    ("draught", &["draft"]),
    ("moulded", &["molded", "mld"]),
    ("displacement", &["displ", "disp"]),
    ("bulkhead", &["bhd"]),
    ("condition", &["cond"]),
    ("attached", &["att"]),
    ("bearing", &["brg"]),
    ("acceleration", &["accel", "acc"]),
];
/// Words that add nothing to a header.
const FILLERS: [&str; 14] = [
    "at",
    "of",
    "the",
    "as",
    "built",
    "fitted",
    "actual",
    "provided",
    "proposed",
    "offered",
    "installed",
    "selected",
    "chosen",
    "adopted",
];
/// Words that add nothing to the name of a sheet.
const TITLE_FILLERS: [&str; 8] = ["schedule", "list", "table", "data", "sheet", "scantling", "input", "continued"];
/// Under such a caption a column is not the member's own dimension, whatever its header.
const OTHER_THAN_FITTED: [&str; 17] = [
    "required",
    "req",
    "reqd",
    "requirement",
    "rule",
    "minimum",
    "maximum",
    "allowable",
    "permissible",
    "net",
    "old",
    "previous",
    "calculated",
    "web",
    "flange",
    "bracket",
    "weld",
];

/// What a table holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Content {
    Particulars,
    Rows(&'static Sheet),
}

/// A dimension of a profile that is spread over several columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Piece {
    Shape,
    WebHeight,
    WebThickness,
    FlangeWidth,
    FlangeThickness,
}

impl Piece {
    pub(super) const ALL: [(Self, &[&str]); 5] = [
        (Self::Shape, &["Profile type", "Section type", "Stiffener type", "Shape", "Type"]),
        (Self::WebHeight, &["Web height", "Web depth", "Web h", "hw"]),
        (Self::WebThickness, &["Web thickness", "Web t", "tw"]),
        (Self::FlangeWidth, &["Flange width", "Flange breadth", "Flange b", "bf"]),
        (Self::FlangeThickness, &["Flange thickness", "Flange t", "tf"]),
    ];
}

/// What a column is taken for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Target {
    Id,
    Column(&'static Column),
    /// A position along the ship, in frame numbers.
    Frame(&'static Column),
    /// The forward end of a range of frames.
    LastFrame,
    Piece(Piece),
    Ignored,
}

impl Target {
    pub(super) fn column(self) -> Option<&'static Column> {
        if let Self::Column(column) | Self::Frame(column) = self { Some(column) } else { None }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Id => "ID",
            Self::Column(column) | Self::Frame(column) => column.name,
            Self::LastFrame => "To frame",
            Self::Piece(piece) => Piece::ALL[piece as usize].1[0],
            Self::Ignored => IGNORE,
        }
    }

    /// The unit to which a stated one must convert, where a unit matters.
    fn unit(self) -> Option<unit::Unit> {
        match self {
            Self::Column(Column { kind: Kind::Number { unit, .. }, .. }) => Some(*unit),
            Self::Piece(piece) if piece != Piece::Shape => Some(unit::MM),
            _ => None,
        }
    }
}

/// A header as it was understood. Of two columns for one target, that of the lower rank is read.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Meaning {
    pub target: Target,
    pub unit: Option<String>,
    pub rank: u8,
}

const MAPPED: u8 = 0;
const OWN_NAME: u8 = 1;
const OTHER_NAME: u8 = 2;
const FRAME_NUMBER: u8 = 3;
/// The rank of a header with an addition that is not understood.
pub(super) const DOUBTFUL: u8 = 100;

/// The wordings of one sheet's columns.
#[derive(Default)]
pub(super) struct Lexicon {
    exact: FxHashMap<String, (Target, u8)>,
    /// By [`loose`] key. `None` where two columns share the key.
    loose: FxHashMap<String, Option<(Target, u8)>>,
}

pub(super) static ITEMS: LazyLock<Lexicon> = LazyLock::new(|| {
    let mut lexicon = Lexicon::of(schema::items().collect());
    for item in vessel::MAIN {
        lexicon.add(&format!("Vessel {}", item.name), Target::Column(item), OTHER_NAME);
    }
    lexicon
});
pub(super) static LEXICONS: LazyLock<Vec<(&'static Sheet, Lexicon)>> =
    LazyLock::new(|| SHEETS.iter().map(|sheet| (*sheet, Lexicon::of_sheet(sheet))).collect());
/// Every header of every sheet, to tell quickly whether a row can be a header.
pub(super) static ANY_SHEET: LazyLock<Lexicon> = LazyLock::new(|| {
    let mut all = Lexicon::default();
    for (_, lexicon) in LEXICONS.iter().rev() {
        all.exact.extend(lexicon.exact.clone());
        all.loose.extend(lexicon.loose.clone().into_iter().filter(|entry| entry.1.is_some()));
    }
    all
});

impl Lexicon {
    fn of(columns: Vec<&'static Column>) -> Self {
        let mut lexicon = Self::default();
        for column in &columns {
            lexicon.add(column.name, Target::Column(column), OWN_NAME);
        }
        // Sheets share groups of columns, so a spelling that is clear on one sheet can have two meanings on another.
        let mut claims: FxHashMap<String, Vec<&Column>> = FxHashMap::default();
        for column in &columns {
            for spelling in column.aka.iter().chain([&column.name]) {
                claims.entry(fold(spelling)).or_default().push(column);
            }
        }
        for column in &columns {
            let is_clear = |aka: &&&str| claims[&fold(aka)].iter().all(|claim| claim == column);
            column.aka.iter().filter(is_clear).for_each(|aka| lexicon.add(aka, Target::Column(column), OTHER_NAME));
        }
        lexicon
    }

    fn of_sheet(sheet: &'static Sheet) -> Self {
        let mut lexicon = Self::of(sheet.columns().collect());
        let nouns = || sheet.aka.iter().copied().chain([sheet.name]);
        for (noun, column) in nouns().flat_map(|noun| sheet.columns().map(move |column| (noun, column))) {
            // "Thickness" is short for "Plate thickness", but "Stiffener thickness" is something else.
            let is_whole = |aka: &&&str| aka.len() > 2 && !fold(column.name).contains(&fold(aka));
            for name in column.aka.iter().filter(is_whole).chain([&column.name]) {
                lexicon.supply(&format!("{noun} {name}"), Target::Column(column), OTHER_NAME);
            }
        }
        if sheet.identified {
            (OWN_NAME..).zip(ID_HEADERS).for_each(|(rank, name)| lexicon.supply(name, Target::Id, rank));
            for (noun, word) in nouns().flat_map(|noun| ["ID", "name", "mark", "no", "ref", ""].map(|w| (noun, w))) {
                lexicon.supply(&format!("{noun} {word}"), Target::Id, OTHER_NAME);
            }
        }
        if let [position] = sheet.columns().filter(|column| column.along_ship).collect::<Vec<_>>()[..] {
            for name in ["Frame", "Frame no", "Frame range", "Frame position", "At frame", "From frame", "Start frame"]
            {
                lexicon.supply(name, Target::Frame(position), FRAME_NUMBER);
            }
            if position == member::X.0 {
                ["To frame", "End frame"].iter().for_each(|name| lexicon.supply(name, Target::LastFrame, OTHER_NAME));
            }
        }
        if sheet.columns().any(|column| column == member::PROFILE.0) {
            for (piece, names) in Piece::ALL {
                (OWN_NAME..).zip(names).for_each(|(rank, name)| lexicon.supply(name, Target::Piece(piece), rank));
            }
        }
        lexicon
    }

    fn add(&mut self, name: &str, target: Target, rank: u8) {
        self.exact.entry(fold(name)).or_insert((target, rank));
        let held = self.loose.entry(loose(name)).or_insert(Some((target, rank)));
        held.take_if(|held| held.0 != target);
    }

    /// Adds a wording that gives way to the declared ones.
    fn supply(&mut self, name: &str, target: Target, rank: u8) {
        self.exact.entry(fold(name)).or_insert((target, rank));
        self.loose.entry(loose(name)).or_insert(Some((target, rank)));
    }

    fn plain(&self, name: &str) -> Option<(Target, u8)> {
        let folded = Some(fold(name)).filter(|folded| !folded.is_empty())?;
        self.exact.get(&folded).copied().or_else(|| *self.loose.get(&loose(name))?)
    }

    /// Also takes a name with its symbol or a second name before or after it: "Length overall, LOA".
    fn named(&self, name: &str) -> Option<(Target, u8)> {
        self.plain(name).or_else(|| {
            name.match_indices([' ', ',', '/', '\n', '(']).take(8).find_map(|(at, _)| {
                let (first, second) = name.split_at(at);
                [(first, second), (second, first)].into_iter().find_map(|(name, echo)| {
                    let found = self.plain(name)?;
                    let is_symbol =
                        matches!(found.0.column()?.kind, Kind::Number { symbol, .. } if fold(symbol) == fold(echo));
                    (is_symbol || self.plain(echo)?.0 == found.0).then_some(found)
                })
            })
        })
    }

    /// What `header` means, with the unit that it states.
    pub(super) fn meaning(&self, header: &str, tab: &str, mapping: &Mapping) -> Option<Meaning> {
        if header.len() > 160 {
            return None;
        }
        let splits = unit_splits(header);
        let own_names = splits.iter().map(|(name, unit)| (name.as_str(), Some(unit))).chain([(header, None)]);
        for (name, unit) in own_names {
            match mapping.column(tab, name) {
                Some(ours) if ours.eq_ignore_ascii_case(IGNORE) => {
                    return Some(Meaning { target: Target::Ignored, unit: None, rank: MAPPED });
                }
                Some(ours) => {
                    if let Some(meant) = self.meaning(ours, tab, &Mapping::default()) {
                        return Some(Meaning { unit: unit.cloned().or(meant.unit), rank: MAPPED, ..meant });
                    }
                }
                None => {}
            }
        }
        let with_unit = |(name, stated): &(String, String)| {
            let (target, rank) = self.named(name)?;
            Some(match target {
                Target::Column(column) if column.along_ship && is_frame_word(stated) => {
                    Meaning { target: Target::Frame(column), unit: None, rank }
                }
                _ => {
                    let fits = stated == "-" || target.unit().is_none_or(|ours| ours.relative(stated).is_some());
                    let doubtful = !fits || (target.unit().is_none() && is_other_than_fitted(stated));
                    Meaning { target, unit: Some(stated.clone()), rank: if doubtful { DOUBTFUL } else { rank } }
                }
            })
        };
        let whole = self.named(header).map(|(target, rank)| match target {
            Target::Column(column) if column.along_ship && words(header).iter().any(|word| word == "frame") => {
                Meaning { target: Target::Frame(column), unit: None, rank }
            }
            _ => Meaning { target, unit: None, rank },
        });
        let split = splits.iter().filter_map(with_unit).min_by_key(|meaning| meaning.rank);
        match (whole, split) {
            // Signs such as ° and % vanish when a name is folded, so the whole header can hide a unit.
            (Some(whole), Some(split)) if whole.target == split.target => {
                let only_signs = split.unit.as_deref().is_some_and(|unit| fold(unit).is_empty() && unit != "-");
                Some(if split.rank < DOUBTFUL || only_signs { split } else { whole })
            }
            (whole, split) => whole.or(split),
        }
    }
}

/// The ways to part a header into a name and a unit: `Span [mm]`, `Span, mm`, `Span in mm`, `x (m from AP)`.
pub(super) fn unit_splits(header: &str) -> Vec<(String, String)> {
    let (header, mut splits) = (header.trim_end_matches([':', '=', '*', ' ']), Vec::new());
    for (open, close) in [('[', ']'), ('(', ')'), ('{', '}')] {
        if let Some((before, rest)) = header.rsplit_once(open)
            && let Some((inside, after)) = rest.split_once(close)
        {
            let inside = inside.trim();
            splits.push((format!("{before} {after}"), inside.strip_prefix("in ").unwrap_or(inside).to_owned()));
            if let Some((stated, more)) = inside.split_once([' ', ',']).filter(|(first, _)| is_unit(first)) {
                splits.push((format!("{before} {more} {after}"), stated.to_owned()));
            }
        }
    }
    for (at, gap) in header.match_indices([' ', ',', '/', '_', '\n', '°']) {
        let stated = header[if gap == "°" { at } else { at + 1 }..].trim();
        if is_unit(stated) {
            splits.push((header[..at].trim_end().trim_end_matches(" in").to_owned(), stated.to_owned()));
        }
    }
    splits.retain(|(name, stated)| !name.trim().is_empty() && !stated.is_empty());
    splits
}

pub(super) fn unbracketed(text: &str) -> &str {
    text.trim_matches(['[', ']', '(', ')', '{', '}', ' '])
}

pub(super) fn is_unit(text: &str) -> bool {
    static DECLARED: LazyLock<Vec<unit::Unit>> = LazyLock::new(|| {
        let declared = schema::items().chain(SHEETS.iter().flat_map(|sheet| sheet.columns())).map(Column::unit);
        declared.filter(|declared| !unit::ALL.contains(declared)).collect()
    });
    let text = unbracketed(text);
    !text.is_empty() && (unit::is_known(text) || DECLARED.iter().any(|declared| declared.symbol == text))
}

pub(super) fn is_frame_word(text: &str) -> bool {
    text.trim() == "#" || matches!(loose(text).as_str(), "frame" | "frame number")
}

pub(super) fn is_other_than_fitted(caption: &str) -> bool {
    let words = words(caption);
    words.len() <= 4 && !caption.contains(':') && words.iter().any(|word| OTHER_THAN_FITTED.contains(&word.as_str()))
}

/// The words of a name in lower case, singular and spelt out.
pub(super) fn words(name: &str) -> Vec<String> {
    let word = |word: &str| {
        let word = word.to_lowercase();
        let singular = word.strip_suffix('s').filter(|stem| stem.len() > 2 && !stem.ends_with('s')).unwrap_or(&word);
        ABBREVIATIONS.iter().find(|(_, short)| short.contains(&singular)).map_or(singular, |(full, _)| full).to_owned()
    };
    name.replace(['\'', '’'], "").split(|c: char| !c.is_alphanumeric()).filter(|w| !w.is_empty()).map(word).collect()
}

/// A key that is the same for any order and abbreviation of the words.
fn loose(name: &str) -> String {
    let mut words = words(name);
    if words.iter().any(|word| !FILLERS.contains(&word.as_str())) {
        words.retain(|word| !FILLERS.contains(&word.as_str()));
    }
    words.sort();
    words.join(" ")
}

static TITLES: LazyLock<Vec<(Content, &'static str, Vec<String>)>> = LazyLock::new(|| {
    let of_sheet = |sheet: &&'static Sheet| {
        let sheet = *sheet;
        [sheet.name].into_iter().chain(sheet.aka.iter().copied()).map(move |name| (Content::Rows(sheet), name))
    };
    let names = SHEETS.iter().flat_map(of_sheet).chain(VESSEL_SHEET.map(|name| (Content::Particulars, name)));
    names.map(|(content, name)| (content, name, words(name))).collect()
});

/// The content that `title` names outright, as "Plates", "2. PLATING" and "Plate schedule" do.
pub(super) fn kind_named(title: &str) -> Option<Content> {
    let telling = |words: &[String]| -> String {
        let tells = |word: &&String| !TITLE_FILLERS.contains(&word.as_str()) && word.parse::<u32>().is_err();
        words.iter().filter(tells).map(String::as_str).collect()
    };
    let (folded, words) = (fold(title), words(title));
    let found = TITLES.iter().find(|(_, name, _)| fold(name) == folded).or_else(|| {
        let key = telling(&words);
        TITLES.iter().find(|(_, _, name)| !key.is_empty() && (name.concat() == key || telling(name) == key))
    });
    found.map(|(content, ..)| *content)
}

/// The contents that `title` mentions, as "Bottom plating, rev B" does.
pub(super) fn kinds_mentioned(title: &str) -> Vec<Content> {
    let words = words(title);
    let mentioned =
        |(.., name): &&(Content, &str, Vec<String>)| words.windows(name.len().max(1)).any(|run| run == *name);
    let found: Vec<_> = TITLES.iter().filter(mentioned).collect();
    let within_longer = |name: &[String]| {
        found.iter().any(|(.., other)| other.len() > name.len() && name.iter().all(|word| other.contains(word)))
    };
    found.iter().filter(|(.., name)| !within_longer(name)).map(|(content, ..)| *content).collect()
}

pub(super) fn is_header_or_item(name: &str) -> bool {
    [&*ANY_SHEET, &*ITEMS].iter().any(|lexicon| lexicon.meaning(name, "", &Mapping::default()).is_some())
}

pub(super) fn sheet_names() -> impl Iterator<Item = &'static str> {
    SHEETS.iter().map(|sheet| sheet.name).chain([VESSEL_SHEET[0]])
}

pub(super) fn column_names() -> impl Iterator<Item = &'static str> {
    SHEETS.iter().flat_map(|sheet| sheet.columns()).chain(schema::items()).map(|column| column.name)
}

/// ` (did you mean "bottom"?)`, or nothing.
pub(super) fn suggest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let is_near = |near: &&str| {
        let (typed, near) = (fold(word), fold(near));
        near.contains(&typed) || strsim::normalized_damerau_levenshtein(&typed, &near) >= 0.6
    };
    nearest(word, known).filter(is_near).map(|near| format!(" (did you mean \"{near}\"?)")).unwrap_or_default()
}

/// The column of which `header` is all but surely a mistyping.
pub(super) fn mistyped(header: &str, mut columns: impl Iterator<Item = &'static Column>) -> Option<&'static Column> {
    let name = fold(unit_splits(header).first().map_or(header, |(name, _)| name));
    let slips = match name.chars().count() {
        0..6 => return None,
        6..14 => 1,
        _ => 2,
    };
    columns.find(|column| strsim::damerau_levenshtein(&name, &fold(column.name)) <= slips)
}
