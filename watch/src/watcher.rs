//! Waiting until a folder has changed and settled.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::{Duration, Instant};
use std::{fs, mem};

use crate::events::{Events, Hint, Stopper};
use crate::listing::{Filter, Listing, identity};
use crate::pending::{Pending, Touch};

/// How often the folder itself is looked at: no event says that a share has gone, or that a parent was renamed.
const HEARTBEAT: Duration = Duration::from_secs(2);

/// Polling rests at least this many times as long as a listing takes, so that a large share is not kept busy.
const REST_FACTOR: u32 = 20;

/// The name under which a change to the folder itself is reported.
const FOLDER: &str = "";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    /// How long a file must rest before its save counts as finished.
    pub settle: Duration,
    /// The time between listings where events cannot be relied on.
    pub poll: Duration,
    /// The time between listings where they can.
    pub rescan: Duration,
    /// Never rely on events.
    pub always_poll: bool,
}

impl Default for Timing {
    fn default() -> Self {
        Self {
            settle: Duration::from_millis(200),
            poll: Duration::from_millis(500),
            rescan: Duration::from_secs(30),
            always_poll: false,
        }
    }
}

/// What happened since the last report. Both sets are empty when only time has passed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Activity {
    /// What was written, added or removed, whether or not its stamp shows it. The folder itself is named "".
    pub changed: BTreeSet<String>,
    /// Those of the changed that are still being written. They will be reported again.
    pub unfinished: BTreeSet<String>,
}

/// Watches one folder, which need not exist yet and may go away.
pub struct Watcher<F> {
    folder: PathBuf,
    filter: F,
    timing: Timing,
    events: Events,
    pending: Pending,
    /// Which folder has the name at present.
    identity: Option<i128>,
    /// `None` while the folder cannot be read.
    listing: Option<Listing>,
    listed_at: Instant,
    listing_took: Duration,
    /// The files that events have named since the last listing.
    announced: BTreeSet<String>,
    /// When to list the folder because of an event that named no file.
    look_at: Option<Instant>,
    /// Whether any event has come since the last report.
    heard: bool,
    /// Whether a change has come without an event, as changes made from another computer do on a share.
    deaf: bool,
}

impl<F: Filter> Watcher<F> {
    /// Changes from now on will be reported.
    pub fn new(folder: impl Into<PathBuf>, filter: F, timing: Timing) -> Self {
        let mut watcher = Self {
            folder: folder.into(),
            filter,
            timing,
            events: Events::new(),
            pending: Pending::default(),
            identity: None,
            listing: None,
            listed_at: Instant::now(),
            listing_took: Duration::ZERO,
            announced: BTreeSet::new(),
            look_at: None,
            heard: false,
            deaf: false,
        };
        watcher.subscribe();
        watcher.listing = Listing::of(&watcher.folder, &watcher.filter).ok();
        watcher
    }

    pub fn stopper(&self) -> Stopper {
        self.events.stopper.clone()
    }

    /// Files that the new filter lets in or leaves out are reported as changed.
    pub fn configure(&mut self, filter: F, timing: Timing) {
        (self.filter, self.timing) = (filter, timing);
        self.subscribe();
        self.note(vec![Hint::Folder]);
    }

    /// The folder as it stood at the last report, if it could be read. A file whose stamp has changed since is being
    /// written again.
    pub fn listing(&self) -> Option<&Listing> {
        self.listing.as_ref()
    }

    /// Whether the folder is being polled, by choice or because events cannot be relied on.
    pub fn is_polling(&self) -> bool {
        self.timing.always_poll
            || self.deaf
            || !self.events.is_subscribed()
            || self.listing.as_ref().is_none_or(|listing| listing.linked)
    }

    /// Waits until the folder has changed and settled, or has been at rest for `limit` or the time between rescans.
    /// Gives `None` once stopped.
    pub fn wait(&mut self, limit: Option<Duration>) -> Option<Activity> {
        let give_up = Instant::now() + limit.map_or(self.timing.rescan, |limit| limit.min(self.timing.rescan));
        while !self.events.stopper.is_stopped() {
            let list_at = self.next_listing(give_up);
            let wake_at = list_at.min(Instant::now() + HEARTBEAT);
            let hints = self.events.next(wake_at, &self.filter);
            let eventless = hints.is_none();
            self.note(hints.unwrap_or_default());
            if eventless && self.present_identity() != self.identity {
                self.subscribe();
                self.note(vec![Hint::File(FOLDER.into(), Touch::Changed)]);
            }
            // Queued events come first, but a flood of them must not put the listing off for ever.
            let overdue = if eventless { Duration::ZERO } else { self.timing.settle };
            if Instant::now() < self.next_listing(give_up) + overdue {
                continue;
            }
            let now = Instant::now();
            self.list();
            let due = self.pending.due(self.timing.settle);
            if now >= due.unwrap_or(give_up) {
                let heard = mem::take(&mut self.heard);
                self.deaf |= !heard && !self.pending.is_empty();
                let activity = self.pending.report(self.timing.settle, now);
                self.heard = heard && !self.pending.is_empty();
                return Some(activity);
            }
        }
        None
    }

    fn next_listing(&self, give_up: Instant) -> Instant {
        let rest =
            if self.is_polling() { self.timing.poll.max(self.listing_took * REST_FACTOR) } else { Duration::MAX };
        let routine = self.listed_at + rest.min(self.timing.rescan);
        let wanted = self.pending.due(self.timing.settle).unwrap_or(give_up).min(routine);
        self.look_at.map_or(wanted, |look_at| look_at.min(wanted))
    }

    fn note(&mut self, hints: Vec<Hint>) {
        let now = Instant::now();
        for hint in hints {
            self.heard = true;
            match hint {
                Hint::File(name, touch) => {
                    self.announced.insert(name.clone());
                    self.pending.touch(name, touch, now);
                }
                Hint::Folder => _ = self.look_at.get_or_insert(now + self.timing.settle),
            }
        }
    }

    /// Lists the folder, and notes each change that no event announced.
    fn list(&mut self) {
        let started = Instant::now();
        let listing = Listing::of(&self.folder, &self.filter).ok();
        let now = Instant::now();
        (self.listed_at, self.listing_took, self.look_at) = (now, now - started, None);

        let announced = mem::take(&mut self.announced);
        let mut surprises = differences(self.listing.as_ref(), listing.as_ref());
        surprises.retain(|name| !announced.contains(name));
        if self.listing.is_none() && listing.is_some() || self.present_identity() != self.identity {
            self.subscribe();
            self.heard = true;
            surprises.insert(FOLDER.into());
        }
        for name in surprises {
            self.pending.touch(name, Touch::Changed, now);
        }
        if let Some(listing) = &listing {
            self.pending.mark_missing(|name| name == FOLDER || listing.files.contains_key(name));
        }
        self.listing = listing;
    }

    fn present_identity(&self) -> Option<i128> {
        fs::metadata(&self.folder).ok().map(|metadata| identity(&metadata))
    }

    fn subscribe(&mut self) {
        self.identity = self.present_identity();
        if !self.timing.always_poll {
            self.events.subscribe(&self.folder);
        }
    }
}

/// The names that differ between two listings.
fn differences(old: Option<&Listing>, new: Option<&Listing>) -> BTreeSet<String> {
    let (old, new) = match (old, new) {
        (Some(old), Some(new)) => (old, new),
        (None, None) => return BTreeSet::new(),
        _ => return BTreeSet::from([FOLDER.into()]),
    };
    let files = old.files.keys().chain(new.files.keys()).filter(|name| old.files.get(*name) != new.files.get(*name));
    let mut names: BTreeSet<_> = files.cloned().collect();
    if old.obstacles != new.obstacles {
        names.insert(FOLDER.into());
    }
    names
}
