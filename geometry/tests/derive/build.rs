//! Builds small hulls, and reads the rows that come of them.

use std::sync::Arc;

use hullcheck_fixtures::Schedule;
use hullcheck_importers::schedule;
use hullcheck_model::hull::{Bar, Hull, Panel, Part, Plate, Point};
use hullcheck_model::schema::member::{ZONE, Zone};
use hullcheck_model::{At, Case, Design, Field, Material, Metal, Number, Profile, Row, Sheet, Source, Value};

pub fn p(x: f64, y: f64, z: f64) -> Point {
    Point::new(x, y, z)
}

/// The rectangle with these opposite corners, which share one coordinate.
pub fn rectangle(a: Point, b: Point) -> Vec<Point> {
    if a.x == b.x { vec![a, a.with_y(b.y), b, a.with_z(b.z)] } else { vec![a, a.with_x(b.x), b, b.with_x(a.x)] }
}

pub fn flat(height: f64, thickness: f64) -> Profile {
    Profile::Flat { height, thickness }
}

pub struct Model {
    pub hull: Hull,
}

impl Model {
    pub fn new(file: &str) -> Self {
        Self { hull: Hull { file: file.into(), ..Hull::default() } }
    }

    fn part(&self, name: &str, function: Option<&str>) -> Part {
        let source = Source { file: self.hull.file.clone(), at: At::Part { line: 1, part: name.into() } };
        Part { id: name.into(), guid: None, name: Some(name.into()), function: function.map(String::from), source }
    }

    fn steel() -> Arc<Material> {
        Arc::new(Material { name: "A".into(), metal: Metal::Steel { yield_mpa: 235.0 }, note: None })
    }

    /// Starts a panel of one 8 mm plate, which has the panel's name. Later parts go on it.
    pub fn panel(&mut self, name: &str, function: &str, tight: bool, outline: Vec<Point>) -> &mut Self {
        let part = self.part(name, Some(function).filter(|function| !function.is_empty()));
        self.hull.panels.push(Panel { part, tight: Some(tight), outline: Vec::new(), openings: Vec::new() });
        self.plate(name, 8.0, outline)
    }

    pub fn plate(&mut self, name: &str, thickness_mm: f64, outline: Vec<Point>) -> &mut Self {
        let (part, panel) = (self.part(name, None), self.hull.panels.len().checked_sub(1));
        let (thickness_mm, material, outline) = (Ok(thickness_mm), Ok(Self::steel()), Ok(vec![outline]));
        self.hull.plates.push(Plate { part, panel, thickness_mm, material, outline, openings: Vec::new() });
        self
    }

    fn bar(&self, name: &str, profile: Profile, trace: Vec<Point>) -> Bar {
        let (part, panel) = (self.part(name, None), self.hull.panels.len().checked_sub(1));
        let (profile, material) = (Ok(Arc::new(profile)), Ok(Self::steel()));
        Bar { part, panel, profile, material, trace: Ok(trace), inclinations: Vec::new() }
    }

    pub fn stiffener(&mut self, name: &str, profile: Profile, trace: Vec<Point>) -> &mut Self {
        self.hull.stiffeners.push(self.bar(name, profile, trace));
        self
    }

    pub fn face_bar(&mut self, name: &str, trace: Vec<Point>) -> &mut Self {
        self.hull.edge_reinforcements.push(self.bar(name, flat(100.0, 10.0), trace));
        self
    }

    pub fn pillar(&mut self, name: &str, heel: Point, head: Point) -> &mut Self {
        self.hull.pillars.push(self.bar(name, Profile::Tube { diameter: 100.0, wall: 6.0 }, vec![heel, head]));
        self
    }

    /// An unstiffened barge of 6 x 4 x 3 m, from x = 0.
    pub fn barge() -> Self {
        let mut model = Self::new("hull.3docx");
        model.panel("AFT", "SHELL", true, rectangle(p(0., -2., 0.), p(0., 2., 3.)));
        model.panel("FORE", "SHELL", true, rectangle(p(6., -2., 0.), p(6., 2., 3.)));
        model.panel("PORT", "SHELL", true, rectangle(p(0., 2., 0.), p(6., 2., 3.)));
        model.panel("STBD", "SHELL", true, rectangle(p(0., -2., 0.), p(6., -2., 3.)));
        model.panel("DECK", "DECK", true, rectangle(p(0., -2., 3.), p(6., 2., 3.)));
        model.panel("BOTTOM", "SHELL", true, rectangle(p(0., -2., 0.), p(6., 2., 0.)));
        model
    }

    /// The barge with bottom longitudinals L1 to L7 at 0.5 m, and floors F2 and F4, 0.4 m deep, at x = 2 and 4.
    pub fn framed_barge() -> Self {
        let mut model = Self::barge();
        for i in 1..8 {
            let y = f64::from(i) * 0.5 - 2.0;
            model.stiffener(&format!("L{i}"), flat(100.0, 8.0), vec![p(0., y, 0.), p(6., y, 0.)]);
        }
        for x in [2.0, 4.0] {
            model.panel(&format!("F{x}"), "WEB_FRAME", false, rectangle(p(x, -2., 0.), p(x, 2., 0.4)));
            model.face_bar(&format!("F{x}-FACE"), vec![p(x, -2., 0.4), p(x, 2., 0.4)]);
        }
        model
    }

    pub fn derive(&self) -> Design {
        self.derive_with(&Schedule::default())
    }

    pub fn derive_with(&self, schedule: &Schedule) -> Design {
        derive(&[&self.hull], schedule)
    }
}

pub fn derive(hulls: &[&Hull], typed: &Schedule) -> Design {
    let mut typed = typed.clone();
    typed.item("Rules", "bcs-hsc", "");
    let read = schedule::read("schedule.xlsx", &typed.xlsx(), &Default::default()).unwrap();
    let frames = hulls.first().map_or(&[][..], |hull| &hull.frames);
    let mut design = schedule::assemble(&[&read], frames, Source::file("schedule.xlsx"));
    hullcheck_geometry::derive(hulls, &mut design);
    design
}

#[track_caller]
pub fn row<'a>(design: &'a Design, sheet: &Sheet, id: &str) -> &'a Row {
    let ids = || design.rows(sheet).iter().map(|row| &row.id).collect::<Vec<_>>();
    design.rows(sheet).iter().find(|row| row.id == id).unwrap_or_else(|| panic!("no {id} among {:?}", ids()))
}

pub fn number(row: &Row, case: &Case, column: Number) -> Option<f64> {
    if let Value::Number(number) = row.cell(Some(case), column)?.value { Some(number) } else { None }
}

/// The value in each case as a schedule would show it, `?` where it cannot be known, sorted.
pub fn shown(row: &Row, column: impl Field) -> Vec<String> {
    let show = |case| match row.cell(Some(case), column).map(|cell| &cell.value) {
        Some(Value::Invalid(_)) => "?".into(),
        Some(value) => value.show(column.column()),
        None => String::new(),
    };
    let mut all: Vec<String> = row.cases.iter().map(show).collect();
    all.sort();
    all
}

pub fn distinct(row: &Row, column: impl Field) -> Vec<String> {
    let mut all = shown(row, column);
    all.dedup();
    all
}

pub fn is_in(row: &Row, case: &Case, zone: Zone) -> bool {
    row.cell(Some(case), ZONE).is_some_and(|cell| cell.value == Value::choice(zone))
}

#[track_caller]
pub fn assert_near(got: f64, expected: f64, share: f64, what: &str) {
    assert!((got - expected).abs() <= share * expected.abs(), "{what}: {got} is not {expected}");
}
