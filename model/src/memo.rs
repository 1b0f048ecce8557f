//! Values that are worked out once for a design.

use std::any::Any;
use std::sync::OnceLock;

/// One value of each type. A clone is empty, since a design is cloned in order to be changed.
#[derive(Debug, Default)]
pub(crate) struct Memo(OnceLock<Box<(Box<dyn Any + Send + Sync>, Memo)>>);

impl Clone for Memo {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Memo {
    pub fn get<T: Any + Send + Sync>(&self, make: impl FnOnce() -> T) -> &T {
        let (held, rest) = &**self.0.get_or_init(|| Box::new((Box::new(OnceLock::<T>::new()), Self::default())));
        match held.downcast_ref::<OnceLock<T>>() {
            Some(slot) => slot.get_or_init(make),
            None => rest.get(make),
        }
    }
}
