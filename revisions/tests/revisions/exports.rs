//! Successive exports of real models, with the differences that are known for each pair.

use std::fs;
use std::path::PathBuf;

use hullcheck_revisions::{Kind, compare};

use crate::support::bare;

/// How many changes of a kind there are, how their subjects start, and what their summaries hold.
type Known = (usize, Kind, &'static str, &'static str);

/// The pairs that differ in design, by the start of their names.
const DIFFERENCES: &[(&str, &[Known])] = &[
    ("napa_M2pp_3.0.0", &[(1, Kind::Changed, "P:P1/PANEL", "thickness 10 → 8 mm")]),
    ("napa_M2-2405_3.0.0", &[(1, Kind::Removed, "P:P1/PANEL", "8 mm"), (1, Kind::Added, "P:P1/PANEL_Z", "10 mm")]),
    ("napa_M3-2405_3.0.0", &[(1, Kind::Changed, "S:145J1ST71R/PANEL", "profile RB 200 → CHS 200x10")]),
    ("napa_M5-2409_3.0.0", &[(1, Kind::Changed, "S:NEQRJ4RRM7/PANEL", "length 4463 → 4338 mm")]),
    ("napa_M8_3.0.0b4", &[(42, Kind::Added, "CP:", "thickness 10 mm")]),
    (
        "napa_M8_3.0.0rc7",
        &[
            (14, Kind::Changed, "S:", "split into"),
            (14, Kind::Removed, "CP:", "10 mm"),
            (56, Kind::Changed, "B:", "mm2 less"),
        ],
    ),
    ("napa_M8-2409_3.0.0 napa_M8-2410", &[(28, Kind::Removed, "CP:", "thickness 10 mm")]),
    ("napa_M8-2410_3.0.0", &[(28, Kind::Added, "CP:", "thickness 10 mm")]),
];

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn each_known_difference_is_shown_and_no_other() {
    let folder = PathBuf::from(std::env::var_os("HULLCHECK_SHARED").expect("HULLCHECK_SHARED")).join("ocx");
    let table = fs::read_to_string(folder.join("re-exports.tsv")).unwrap();
    let pairs: Vec<Vec<_>> =
        table.lines().filter(|it| it.starts_with("napa")).map(|it| it.split('\t').collect()).collect();
    assert_eq!(pairs.len(), 27);
    let mut wrong = Vec::new();
    for pair in pairs {
        let [old, new] = [pair[0], pair[1]].map(|name| bare(&fs::read(folder.join("exports").join(name)).unwrap()));
        let changes = compare(&old, &new);
        let name = format!("{} {}", pair[0].trim_end_matches(".3docx"), pair[1]);
        let expected = DIFFERENCES.iter().find(|(start, _)| name.starts_with(start)).map_or(&[][..], |it| it.1);
        assert_eq!(expected.is_empty(), pair[4] == "yes", "{name}");
        let is_shown = |&(n, kind, subject, summary): &(usize, Kind, &str, &str)| {
            let alike = changes.all().filter(|it| it.kind == kind && it.subject.starts_with(subject));
            alike.filter(|it| it.summary.contains(summary) && (kind != Kind::Changed || it.fields.len() == 1)).count()
                == n
        };
        if !expected.iter().all(is_shown) || changes.all().count() != expected.iter().map(|it| it.0).sum::<usize>() {
            wrong.push(format!("{name}\n{changes}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}
