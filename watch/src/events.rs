//! The system's file events, reduced to hints.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::time::Instant;

use notify::event::{AccessKind, AccessMode, CreateKind, ModifyKind, RemoveKind};
use notify::{Config, Event, EventKind, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher as _};

use crate::listing::{Filter, Interest, name_of};
use crate::pending::Touch;

/// Events beyond this many are dropped while the caller is busy; the next listing makes up for them.
const QUEUE: usize = 4096;

/// Only these systems say when a writer closes its file.
const REPORTS_CLOSING: bool = cfg!(any(target_os = "linux", target_os = "android"));

pub(crate) enum Hint {
    File(String, Touch),
    /// A subfolder came or went, or events were lost.
    Folder,
}

/// Ends the waiting of a [`Watcher`](crate::Watcher), from any thread.
#[derive(Clone)]
pub struct Stopper {
    stopped: Arc<AtomicBool>,
    sender: SyncSender<Option<Event>>,
}

impl Stopper {
    pub fn stop(&self) {
        self.stopped.store(true, Ordering::SeqCst);
        // If the queue is full, the watcher is about to wake anyway.
        let _ = self.sender.try_send(None);
    }

    pub fn is_stopped(&self) -> bool {
        self.stopped.load(Ordering::SeqCst)
    }
}

pub(crate) struct Events {
    pub stopper: Stopper,
    receiver: Receiver<Option<Event>>,
    lost: Arc<AtomicBool>,
    /// The subscription, and the real path of its folder.
    source: Option<(RecommendedWatcher, PathBuf)>,
}

impl Events {
    pub fn new() -> Self {
        let (sender, receiver) = mpsc::sync_channel(QUEUE);
        Self { stopper: Stopper { stopped: Arc::default(), sender }, receiver, lost: Arc::default(), source: None }
    }

    pub fn is_subscribed(&self) -> bool {
        self.source.is_some()
    }

    /// Asks for the events of `folder` afresh. Where the system refuses, there are none.
    pub fn subscribe(&mut self, folder: &Path) {
        let (sender, lost) = (self.stopper.sender.clone(), self.lost.clone());
        let handler = move |event: notify::Result<Event>| {
            let event = event.ok().filter(|event| !event.need_rescan());
            if event.is_none() || sender.try_send(event).is_err() {
                lost.store(true, Ordering::SeqCst);
                let _ = sender.try_send(None);
            }
        };
        let kinds = EventKindMask::CORE | EventKindMask::ACCESS_CLOSE;
        let config = Config::default().with_follow_symlinks(false).with_event_kinds(kinds);
        self.source = folder.canonicalize().ok().and_then(|root| {
            let mut watcher = RecommendedWatcher::new(handler, config).ok()?;
            watcher.watch(&root, RecursiveMode::Recursive).ok()?;
            Some((watcher, root))
        });
    }

    /// The hints of the next event, which may be none. `None` if there is no event before `deadline`.
    pub fn next(&self, deadline: Instant, filter: &dyn Filter) -> Option<Vec<Hint>> {
        let event = self.receiver.recv_timeout(deadline.saturating_duration_since(Instant::now())).ok()?;
        let mut hints = Vec::new();
        if self.lost.swap(false, Ordering::SeqCst) {
            hints.push(Hint::Folder);
        }
        if let (Some(event), Some((_, root))) = (event, &self.source) {
            hints.extend(event.paths.iter().filter_map(|path| hint(root, path, event.kind, filter)));
        }
        Some(hints)
    }
}

fn hint(root: &Path, path: &Path, kind: EventKind, filter: &dyn Filter) -> Option<Hint> {
    let Ok(below) = path.strip_prefix(root) else { return Some(Hint::Folder) };
    let entered =
        |folder: &Path| folder.as_os_str().is_empty() || filter.enters(&name_of("", folder), &root.join(folder));
    if !below.ancestors().skip(1).all(entered) {
        return None;
    }
    let name = name_of("", below);
    if filter.interest(&name) == Interest::Watched {
        let touch = match kind {
            EventKind::Modify(ModifyKind::Data(_)) if REPORTS_CLOSING => Touch::Opened,
            EventKind::Access(AccessKind::Close(AccessMode::Write))
            | EventKind::Modify(ModifyKind::Name(_))
            | EventKind::Remove(_) => Touch::Closed,
            EventKind::Access(_) => return None,
            _ => Touch::Changed,
        };
        return Some(Hint::File(name, touch));
    }
    match kind {
        EventKind::Access(_)
        | EventKind::Modify(ModifyKind::Data(_) | ModifyKind::Any)
        | EventKind::Remove(RemoveKind::File) => None,
        EventKind::Create(CreateKind::File) if !path.is_dir() => None,
        _ => (!path.is_file() && entered(below)).then_some(Hint::Folder),
    }
}
