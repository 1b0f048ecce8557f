//! The changes as lines of text.

use std::fmt;

use hullcheck_model::text::count;

use crate::{Change, Changes, Verdict};

/// How many effects of one edit the full list shows.
const EFFECTS: usize = 12;

impl Changes {
    /// The heading and the first `entries`, with a few results for each.
    pub fn brief(&self, entries: usize) -> String {
        self.lines(entries, 3, 3).join("\n")
    }

    fn lines(&self, entries: usize, results: usize, effects: usize) -> Vec<String> {
        let mut lines = vec![format!("From {} to {}: {}.", self.old.title(), self.new.title(), self.headline())];
        let mut heading = None;
        for entry in self.entries.iter().take(entries) {
            if heading.replace(entry.impact) != Some(entry.impact) {
                lines.extend([String::new(), entry.impact.heading().into()]);
            }
            describe(entry, "  ", results, &mut lines);
            if !entry.effects.is_empty() {
                lines.push(format!("    Effects: {}", entry.effects_headline()));
            }
            entry.effects.iter().take(effects).for_each(|effect| describe(effect, "      ", results, &mut lines));
            lines.extend(more("      ", entry.effects.len(), effects, "more item"));
        }
        lines.extend(more("  ", self.entries.len(), entries, "more change"));
        if !self.renamed.is_empty() {
            lines.push(format!("Only the name differs for {}.", count(self.renamed.len(), "CAD part")));
        }
        // A name must not be able to move the cursor or start a line.
        lines.iter().map(|line| line.replace(char::is_control, " ")).collect()
    }
}

fn more(indent: &str, all: usize, shown: usize, noun: &str) -> Option<String> {
    (all > shown).then(|| format!("{indent}and {}", count(all - shown, noun)))
}

fn describe(change: &Change, indent: &str, results: usize, lines: &mut Vec<String>) {
    let Change { subject, sheet, summary, .. } = change;
    let name = if subject.starts_with(sheet.as_str()) { subject.clone() } else { format!("{subject} ({sheet})") };
    lines.push(if summary.is_empty() { format!("{indent}{name}") } else { format!("{indent}{name}: {summary}") });
    let mut told = summary;
    for verdict in change.notable_results().take(results) {
        lines.push(format!("{indent}  {}", result(verdict)));
        if std::mem::replace(&mut told, &verdict.cause) != &verdict.cause && change.kind == crate::Kind::Changed {
            lines.push(format!("{indent}    cause: {}", verdict.cause));
        }
    }
    lines.extend(more(&format!("{indent}  "), change.notable_results().count(), results, "more result"));
}

fn result(verdict: &Verdict) -> String {
    let Verdict { book, clause, quantity, place, .. } = verdict;
    let mut text = format!("{book} {clause} {}: {}", quantity.replace('-', " "), verdict.transition());
    for (before, part) in [(", utilisation ", &verdict.utilisations()), (", at ", place)] {
        if !part.is_empty() {
            text = text + before + part;
        }
    }
    text
}

/// Every entry, without a final line break.
impl fmt::Display for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.lines(usize::MAX, usize::MAX, EFFECTS).join("\n"))
    }
}
