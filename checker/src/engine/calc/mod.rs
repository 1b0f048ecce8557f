//! What a clause calculates with: its subject's inputs, its named steps, and the policy for damaged text.
//!
//! Reading an input that is not there never fails silently. The input is named, the number is unknown, and whatever the
//! clause then returns, the result is `needs-data`.

mod inputs;
mod log;

use std::borrow::Cow;
use std::sync::Arc;

use hullcheck_model::{Case, Design, Field, Flag, Link, Number, Row, Sheet, Unit};

pub(super) use log::{Depth, Fork, Log, NO_VALUE, Notes};

use super::formula::{Cond, Expr, lit};
use super::reading::Reading;
use super::verdict::{Named, Stop};
use super::working::LineKind;

/// A view of one row, at one of its cases. Items of the Vessel sheet can be read through any view.
#[derive(Clone, Copy)]
pub struct Calc<'a> {
    design: &'a Design,
    row: &'a Row,
    case: Option<&'a Case>,
    /// Set in a view of anything but the subject, and added to the symbols read through it.
    tag: Option<Tag<'a>>,
    log: &'a Log,
}

#[derive(Clone, Copy)]
enum Tag<'a> {
    Id(&'a str),
    /// Of a row that many subjects read.
    Common(&'a str),
    Position(usize),
}

/// A step that has its name and awaits its formula.
#[must_use]
pub struct Step<'a> {
    calc: Calc<'a>,
    symbol: Cow<'static, str>,
    unit: &'static str,
    clause: &'static str,
    meaning: Cow<'static, str>,
}

impl Step<'_> {
    /// Gives the step its formula. Later formulas show the step's symbol.
    pub fn is(self, formula: impl Into<Expr>) -> Expr {
        let (formula, log) = (formula.into(), self.calc.log);
        if log.depth == Depth::Verdict {
            return formula;
        }
        let kind = LineKind::Step { clause: self.clause };
        log.formula(self.calc.tagged(self.symbol), self.meaning, self.unit, kind, formula).1
    }
}

impl<'a> Calc<'a> {
    pub(super) fn new(design: &'a Design, row: &'a Row, case: Option<&'a Case>, log: &'a Log) -> Self {
        Self { design, row, case, tag: None, log }
    }

    /// Names a line of the working: `c.step("μ", NONE, "K3.7.2", "aspect ratio factor").is(…)`.
    pub fn step(
        &self,
        symbol: impl Into<Cow<'static, str>>,
        unit: Unit,
        clause: &'static str,
        meaning: impl Into<Cow<'static, str>>,
    ) -> Step<'a> {
        Step { calc: *self, symbol: symbol.into(), unit: unit.symbol, clause, meaning: meaning.into() }
    }

    fn tagged(&self, symbol: Cow<'static, str>) -> Cow<'static, str> {
        match self.tag {
            Some(Tag::Id(id) | Tag::Common(id)) => format!("{symbol}[{id}]").into(),
            Some(Tag::Position(position)) => format!("{symbol}[{position}]").into(),
            None => symbol,
        }
    }

    /// Decides which formulas apply. Prefer [`when`](super::formula::when), which keeps both branches live in the sheets.
    pub fn holds(&self, condition: Cond) -> Result<bool, Stop> {
        if self.log.depth == Depth::Formulas {
            self.log.formula("".into(), "premise".into(), "", LineKind::Premise, condition.as_expr());
        }
        condition.known().ok_or_else(|| match self.log.lacks_input() {
            true => Stop::Unknown(Named(())),
            false => Stop::Review(NO_VALUE.into()),
        })
    }

    /// Prints an assumption beside the result.
    pub fn assume(&self, text: &str) {
        self.log.assume(|| Arc::from(text));
    }

    /// Prints a reading of the rule text beside the result.
    pub fn cite(&self, reading: &'static Reading) {
        self.log.cite(reading);
    }

    /// Whether to follow the first of a doubtful text's two readings. The clause is run once for each, and the result is
    /// `review` where they disagree.
    pub fn doubt(&self, reading: &'static Reading) -> bool {
        self.cite(reading);
        self.log.fork(Fork::Doubt(reading))
    }

    /// Makes the result `review` whatever the numbers say, and still shows them.
    pub fn refer(&self, why: &'static str) {
        self.log.refer(why);
    }

    /// Makes a pass `review`, where the society has the last word above a stated minimum. A failure stays one.
    pub fn provisional(&self, why: &'static str) {
        self.log.provisional(why);
    }

    /// Whether the project has turned this relief on. If it has, that is printed.
    pub fn relief(&self, flag: Flag) -> Result<bool, Stop> {
        let on = self.given(flag) && self.flag(flag)?;
        if on {
            self.log.assume(|| format!("Relief turned on: {}.", flag.0.name).into());
        }
        Ok(on)
    }

    /// The entered value, or else `safe`, a bound that holds whatever the value is. What fails against the bound is
    /// `needs-data`, unless it also fails against `lenient`, the most favourable value that there could be.
    pub fn bound(&self, field: Number, safe: impl Into<Expr>, lenient: Option<Expr>) -> Expr {
        if self.given(field) {
            return self.num(field);
        }
        self.within_bounds(self.blank(field.0), field, safe.into(), lenient)
    }

    /// As [`bound`](Self::bound), for a value that a sheet of its own does not give. `problem` says what to enter.
    pub fn bound_for_sheet(&self, field: Number, problem: &Arc<str>, safe: f64, lenient: f64) -> Expr {
        let source = self.design.vessel.source.at(hullcheck_model::At::File);
        let missing = super::finding::Missing { column: field.0, source, problem: problem.clone() };
        self.within_bounds(missing, field, lit(safe), Some(lit(lenient)))
    }

    fn within_bounds(
        &self,
        missing: super::finding::Missing,
        field: Number,
        safe: Expr,
        lenient: Option<Expr>,
    ) -> Expr {
        self.log.bounded(missing, lenient.is_some());
        match lenient {
            Some(lenient) if !self.log.fork(Fork::Bound(field.0)) => {
                self.stand_in(field, lenient, "most favourable value")
            }
            _ => self.stand_in(field, safe, "safe bound"),
        }
    }

    /// The entered value, or else `lenient`, the most favourable that it could be. There is no safe bound, so what fails
    /// even then is `fail` and anything else is `needs-data`.
    pub fn at_best(&self, field: Number, lenient: f64) -> Expr {
        if self.given(field) {
            return self.num(field);
        }
        self.log.hopeful(self.blank(field.0));
        self.stand_in(field, lit(lenient), "most favourable value")
    }

    fn stand_in(&self, field: Number, value: Expr, what: &'static str) -> Expr {
        if self.log.depth == Depth::Verdict {
            return value;
        }
        let column = field.0;
        self.log.assume(|| format!("{} is not stated, so its {what} is used.", column.name).into());
        self.step(column.symbol(), column.unit(), "not stated", format!("{}, {what}", column.name)).is(value)
    }

    pub fn design(&self) -> &'a Design {
        self.design
    }

    pub fn row(&self) -> &'a Row {
        self.row
    }

    /// Views of every row of a sheet.
    pub fn rows(&self, sheet: &'static Sheet) -> impl Iterator<Item = Calc<'a>> + Clone + use<'a> {
        let this = *self;
        self.design.rows(sheet).iter().enumerate().map(move |(index, row)| {
            let tag = if sheet.identified { Tag::Id(&row.id) } else { Tag::Position(index + 1) };
            Calc { row, case: None, tag: Some(tag), ..this }
        })
    }

    /// Marks a view of a row that many subjects read, such as a laminate. The sheets work it out once, with the particulars.
    #[must_use]
    pub fn common(self) -> Self {
        Self { tag: Some(Tag::Common(&self.row.id)), ..self }
    }

    /// A view of the row that `link` names.
    pub fn linked(&self, link: Link) -> Result<Calc<'a>, Stop> {
        let (id, sheet) = (self.text(link)?, link.sheet());
        let mut rows = sheet.into_iter().flat_map(|sheet| self.rows(sheet));
        rows.clone()
            .find(|other| other.row.id == id)
            .or_else(|| rows.find(|other| other.row.id.eq_ignore_ascii_case(id)))
            .ok_or_else(|| {
                let name = sheet.map_or("", |sheet| sheet.name);
                self.reject(link, format!("there is no \"{id}\" on the {name} sheet; add it or correct the name"))
            })
    }

    /// Views of the rows of `sheet` whose `link` names this row. A row whose link leads nowhere might have been meant
    /// for this one, so it counts as a missing input.
    pub fn naming(&self, sheet: &'static Sheet, link: Link) -> Result<Vec<Calc<'a>>, Stop> {
        let mut named = Vec::new();
        for other in self.rows(sheet).filter(|other| other.given(link) || !link.0.optional) {
            let unlogged = Log::new(Depth::Verdict, 0);
            match (Calc { log: &unlogged, ..other }).linked(link) {
                Ok(target) if std::ptr::eq(target.row, self.row) => named.push(other),
                Ok(_) => {}
                Err(_) => return other.linked(link).map(|_| named),
            }
        }
        Ok(named)
    }

    /// Views of the row at each of its cases, or of the row itself if it has none.
    pub fn cases(&self) -> impl Iterator<Item = Calc<'a>> + use<'a> {
        let (this, cases) = (*self, &self.row.cases);
        (0..cases.len().max(1)).map(move |index| Calc { case: cases.get(index), ..this })
    }

    /// Runs `work` outside the working, for a value to [`quote`](Self::quote). `None` if it stops or lacks an input,
    /// which is then not named.
    pub fn aside<T>(&self, work: impl FnOnce(&Calc) -> Result<T, Stop>) -> Option<T> {
        let unlogged = Log::new(Depth::Verdict, 0);
        work(&Calc { log: &unlogged, ..*self }).ok().filter(|_| !unlogged.lacks_input())
    }

    /// A value of the vessel that many members use. Where only a verdict is wanted it is worked out once, and kept
    /// under the type `Key`. `work` must neither fork nor refer.
    pub fn shared<Key: 'static>(&self, work: fn(&Calc) -> Result<Expr, Stop>) -> Result<Expr, Stop> {
        struct Kept<Key>(Option<f64>, std::marker::PhantomData<fn(Key)>);
        let keep = || Kept::<Key>(self.aside(work).map(Expr::value), std::marker::PhantomData);
        let kept = (self.log.depth == Depth::Verdict).then(|| self.design.once(keep).0).flatten();
        kept.map_or_else(|| work(self), |value| Ok(lit(value)))
    }

    /// Views of the patches of deck that the subject holds up.
    pub fn carried(&self) -> impl ExactSizeIterator<Item = Calc<'a>> + use<'a> {
        let (this, patches) = (*self, self.case.map_or(&[][..], |case| &case.carries));
        patches.iter().enumerate().map(move |(i, patch)| Calc {
            case: Some(patch),
            tag: Some(Tag::Position(i + 1)),
            ..this
        })
    }

    /// Names an input that cannot be used. `problem` says what is wrong and what to do.
    pub fn reject(&self, field: impl Field, problem: impl Into<Arc<str>>) -> Stop {
        self.log.miss(super::finding::Missing { problem: problem.into(), ..self.blank(field.column()) });
        Stop::Unknown(Named(()))
    }
}
