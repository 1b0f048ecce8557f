//! The changes not yet reported, and when each counts as finished.

use std::collections::{BTreeMap, BTreeSet};
use std::time::{Duration, Instant};

use crate::Activity;

/// A file that its writer has not closed counts as finished after this much silence: some programs never close theirs.
const LEFT_OPEN: Duration = Duration::from_secs(5);

/// Changes that go on for longer are reported unfinished, so that one busy file holds nothing up.
const PATIENCE: Duration = Duration::from_secs(2);

/// A missing file gets this many settling times to come back: many programs save by removing and renaming.
const MISSING_FACTOR: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Touch {
    /// Written to, by a program whose closing of the file will be reported.
    Opened,
    Closed,
    Changed,
}

struct Change {
    at: Instant,
    open: bool,
    missing: bool,
}

impl Change {
    fn finished_at(&self, settle: Duration) -> Instant {
        self.at
            + match (self.missing, self.open) {
                (true, _) => settle * MISSING_FACTOR,
                (false, true) => settle.max(LEFT_OPEN),
                (false, false) => settle,
            }
    }
}

#[derive(Default)]
pub(crate) struct Pending {
    files: BTreeMap<String, Change>,
    /// The first change since the last report.
    since: Option<Instant>,
}

impl Pending {
    pub fn is_empty(&self) -> bool {
        self.since.is_none()
    }

    pub fn touch(&mut self, name: String, touch: Touch, now: Instant) {
        let was_open = self.files.get(&name).is_some_and(|change| change.open);
        let open = touch == Touch::Opened || (touch == Touch::Changed && was_open);
        self.files.insert(name, Change { at: now, open, missing: false });
        self.since.get_or_insert(now);
    }

    pub fn mark_missing(&mut self, exists: impl Fn(&str) -> bool) {
        for (name, change) in &mut self.files {
            change.missing = !exists(name);
        }
    }

    /// When there will be something to report, unless more changes come.
    pub fn due(&self, settle: Duration) -> Option<Instant> {
        let finished = self.files.values().map(|change| change.finished_at(settle)).max()?;
        Some(finished.min(self.since? + PATIENCE.max(settle * MISSING_FACTOR)))
    }

    /// The changes up to `now`. The unfinished ones are kept, to be reported again.
    pub fn report(&mut self, settle: Duration, now: Instant) -> Activity {
        let changed = self.files.keys().cloned().collect();
        self.files.retain(|_, change| change.finished_at(settle) > now);
        let unfinished: BTreeSet<_> = self.files.keys().cloned().collect();
        self.since = (!unfinished.is_empty()).then_some(now);
        Activity { changed, unfinished }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SETTLE: Duration = Duration::from_millis(200);

    fn after(start: Instant, ms: u64) -> Instant {
        start + Duration::from_millis(ms)
    }

    #[test]
    fn a_burst_is_due_when_its_last_file_has_settled() {
        let (mut pending, start) = (Pending::default(), Instant::now());
        assert_eq!(pending.due(SETTLE), None);
        for (block, ms) in [("a", 0), ("b", 150), ("c", 300)] {
            pending.touch(block.into(), Touch::Closed, after(start, ms));
        }
        assert_eq!(pending.due(SETTLE), Some(after(start, 500)));
        let activity = pending.report(SETTLE, after(start, 500));
        assert_eq!((activity.changed.len(), activity.unfinished.len()), (3, 0));
        assert!(pending.is_empty());
    }

    #[test]
    fn an_open_file_is_unfinished_until_closed_or_long_silent() {
        let (mut pending, start) = (Pending::default(), Instant::now());
        pending.touch("a".into(), Touch::Opened, start);
        pending.touch("a".into(), Touch::Changed, start);
        assert_eq!(pending.due(SETTLE), Some(start + PATIENCE));
        assert!(pending.report(SETTLE, start + PATIENCE).unfinished.contains("a"));
        assert!(pending.report(SETTLE, start + LEFT_OPEN).unfinished.is_empty());

        pending.touch("a".into(), Touch::Opened, after(start, 6000));
        pending.touch("a".into(), Touch::Closed, after(start, 7000));
        assert_eq!(pending.due(SETTLE), Some(after(start, 7200)));
    }

    #[test]
    fn a_file_that_never_rests_holds_up_no_other() {
        let (mut pending, start) = (Pending::default(), Instant::now());
        pending.touch("saved".into(), Touch::Closed, start);
        for ms in (0..=2000).step_by(100) {
            pending.touch("busy".into(), Touch::Changed, after(start, ms));
        }
        assert_eq!(pending.due(SETTLE), Some(start + PATIENCE));
        let activity = pending.report(SETTLE, start + PATIENCE);
        assert!(activity.changed.contains("saved"));
        assert_eq!(activity.unfinished, BTreeSet::from(["busy".to_owned()]));
    }

    #[test]
    fn a_missing_file_gets_longer_to_come_back() {
        let (mut pending, start) = (Pending::default(), Instant::now());
        pending.touch("a".into(), Touch::Closed, start);
        pending.mark_missing(|_| false);
        assert_eq!(pending.due(SETTLE), Some(after(start, 800)));
        pending.touch("a".into(), Touch::Closed, after(start, 300));
        assert_eq!(pending.due(SETTLE), Some(after(start, 500)));
    }
}
