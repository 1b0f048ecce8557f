//! The metal behind a catalogue entry, whose name, grade and figures often disagree.

use hullcheck_model::text::digits;
use hullcheck_model::{Alloy, Material, Metal};

use super::units::Dimension;
use super::values::{Values, tidy};
use super::xml::{Node, excerpt, unescape};

/// The least yield stress of a higher-strength hull steel, in MPa.
const LEAST_HIGHER_STRENGTH: f64 = 265.0;

const MARINE_ALLOYS: [&str; 14] =
    ["5052", "5059", "5083", "5086", "5383", "5454", "5456", "5754", "6005", "6005A", "6060", "6061", "6063", "6082"];

/// A material, and whether its note tells of a conflict that the drafter should mend.
pub(super) struct Reading {
    pub material: Material,
    pub conflict: bool,
}

pub(super) fn read(node: Node, values: &Values) -> Result<Reading, String> {
    let tag = node.tag();
    let (designation, grade) = (tag.text("alloyDesignation"), tag.text("grade"));
    let name = tag.text("name").or(designation.clone()).or(grade.clone()).or(tag.text("id")).unwrap_or_default();
    let description = node.child("Description").and_then(Node::content).map(|text| unescape(text).into_owned());
    // A density under 25 is one in t/m³ under the wrong unit.
    let density = values.positive(node, "Density", Dimension::Density).map(|d| if d < 25.0 { d * 1e3 } else { d });
    let modulus_gpa = values.positive(node, "YoungsModulus", Dimension::Pressure).map(|pa| pa / 1e9);

    let light = node.name() == "Aluminium"
        || density.is_some_and(|density| (2400.0..=3000.0).contains(&density))
        || modulus_gpa.is_some_and(|modulus| (60.0..=80.0).contains(&modulus))
        || words(&name).iter().any(|word| says_aluminium(word));
    let alloy = |text: &str| named(text).filter(|metal| matches!(metal, Metal::Aluminium(_)));
    let metal = if light {
        alloy_among([designation.as_deref(), Some(&name), grade.as_deref(), description.as_deref()].map(|t| alloy(t?)))
    } else {
        // Among other words, any four digits could be a stock number.
        let is_sure = |metal: &Metal| match metal {
            Metal::Aluminium(Alloy { number, temper, .. }) => temper.is_some() || MARINE_ALLOYS.contains(&&**number),
            Metal::Steel { .. } => false,
        };
        alloy(&name)
            .filter(|metal| is_sure(metal) || Material::parse(&name).is_ok())
            .or_else(|| alloy(grade.as_deref()?))
    };
    match (metal, density) {
        (Some(metal), Some(density)) if density > 7000.0 => {
            let note = format!(
                "the export gives {name} the density of steel, {} kg/m³; aluminium is taken, the less favourable",
                digits(density, 4)
            );
            Ok(Reading { material: Material { name, metal, note: Some(note) }, conflict: true })
        }
        (Some(metal), _) => {
            let note = values.positive(node, "WeldedYieldStrength", Dimension::Pressure).map(|pa| {
                let stated = digits(pa / 1e6, 4);
                format!("the welded strength of {name} is the rule book's; the export states {stated} MPa")
            });
            Ok(Reading { material: Material { name, metal, note }, conflict: false })
        }
        (None, _) if light => Err("it is aluminium, but the export names no 5000- or 6000-series alloy".into()),
        (None, Some(density)) if density < 7000.0 => {
            Err(format!("its density of {} kg/m³ is that of neither steel nor aluminium", digits(density, 4)))
        }
        (None, _) => steel(node, name, grade, values),
    }
}

/// The first alloy that is named, with its temper if a later text gives one.
fn alloy_among(named: [Option<Metal>; 4]) -> Option<Metal> {
    named.into_iter().flatten().reduce(|first, later| match (&first, &later) {
        (Metal::Aluminium(a), Metal::Aluminium(b)) if a.number == b.number && a.temper.is_none() => later,
        _ => first,
    })
}

fn steel(node: Node, name: String, grade: Option<String>, values: &Values) -> Result<Reading, String> {
    let yield_of = |text: &str| match named(text)? {
        Metal::Steel { yield_mpa } => Some(yield_mpa),
        Metal::Aluminium(_) => None,
    };
    let grade = grade.unwrap_or_default();
    // From 3.2 a grade may say only that the steel is of higher strength.
    let higher_strength = matches!(grade.as_str(), "AH" | "DH" | "EH" | "FH");
    let by_grade = if higher_strength { None } else { yield_of(if grade == "C" { "A" } else { &grade }) };
    let by_name = yield_of(&name);
    let stated = node.child("YieldStress").map(|stress| values.quantity(stress, Dimension::Pressure));
    let stated = stated.map(|stress| stress.map(|pa| tidy(pa / 1e6)));
    let usable = stated.clone().and_then(Result::ok).filter(|mpa| (50.0..=1500.0).contains(mpa));

    let all = || [by_grade, by_name, usable].into_iter().flatten();
    let least = all().reduce(f64::min).ok_or("neither its name, its grade nor its YieldStress gives its strength")?;
    let disagree = all().any(|mpa| mpa > least * 1.01) || (higher_strength && least < LEAST_HIGHER_STRENGTH);
    let conflict = disagree || (stated.is_some() && usable.is_none());
    let note = conflict.then(|| {
        let mpa = |value: f64| format!("{} MPa", digits(value, 4));
        let said = [
            by_grade.map(|value| format!("grade {} means {}", excerpt(&grade), mpa(value))),
            higher_strength.then(|| format!("grade {grade} means a higher-strength steel")),
            by_name.filter(|value| Some(*value) != by_grade).map(|value| format!("its name means {}", mpa(value))),
            stated.map(|stated| stated.map_or_else(|flaw| flaw, |value| format!("the export states {}", mpa(value)))),
        ];
        let said: Vec<String> = said.into_iter().flatten().collect();
        let taken = if disagree { "the less favourable" } else { "the only possible value" };
        format!(
            "the yield stress of {} contradicts its grade: {}; {taken}, {}, is taken",
            excerpt(&name),
            said.join(", "),
            mpa(least)
        )
    });
    Ok(Reading { material: Material { name, metal: Metal::Steel { yield_mpa: least }, note }, conflict })
}

fn words(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(24).map(str::to_uppercase).collect()
}

fn says_aluminium(word: &str) -> bool {
    let series = word.strip_prefix("AL").or_else(|| word.strip_prefix("AW"));
    word.starts_with("ALU")
        || word.starts_with("ALMG")
        || series.is_some_and(|rest| rest.bytes().take(4).all(|byte| byte.is_ascii_digit()))
}

/// The metal that `text` names, also among other words, as in `Hull plate 5083-H321` or `HT36`.
fn named(text: &str) -> Option<Metal> {
    let parse = |text: &str| Material::parse(text).ok().map(|material| material.metal);
    parse(text).or_else(|| {
        let words = words(text);
        let runs = (1..=4).rev().flat_map(|length| words.windows(length)).map(|run| run.join(" "));
        // A lone letter among other words is too weak a sign of a grade.
        runs.filter(|run| run.contains(|c: char| c.is_ascii_digit())).find_map(|run| {
            parse(&run)
                .or_else(|| parse(&format!("AH{}", run.strip_prefix("HT")?)))
                .or_else(|| parse(run.trim_start_matches(char::is_alphabetic)).filter(|_| says_aluminium(&run)))
        })
    })
}
