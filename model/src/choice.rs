//! Columns that take one of a few words, as enums.

use crate::text::fold;

/// One allowed word and its other spellings.
#[derive(Debug)]
pub struct Label {
    pub name: &'static str,
    pub aka: &'static [&'static str],
}

impl Label {
    /// The position of the label that `word` spells.
    pub fn find(labels: &[Self], word: &str) -> Option<usize> {
        let word = fold(word);
        labels.iter().position(|label| fold(label.name) == word || label.aka.iter().any(|aka| fold(aka) == word))
    }
}

/// An enum declared with [`choices!`](crate::choices).
pub trait Choices: Copy + PartialEq + Send + Sync + 'static {
    const ALL: &'static [Self];
    const LABELS: &'static [Label];

    fn index(self) -> usize;

    fn label(self) -> &'static str {
        Self::LABELS[self.index()].name
    }

    fn parse(word: &str) -> Option<Self> {
        Label::find(Self::LABELS, word).map(|index| Self::ALL[index])
    }
}

/// Declares an enum with the word for each variant, then any other spellings after `|`.
#[macro_export]
macro_rules! choices {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $label:literal $(| $aka:literal)*),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name { $($(#[$doc])* $variant),+ }

        impl $crate::Choices for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];
            const LABELS: &'static [$crate::Label] = &[$($crate::Label { name: $label, aka: &[$($aka),*] }),+];

            fn index(self) -> usize {
                self as usize
            }
        }

        impl ::std::fmt::Display for $name {
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                f.pad($crate::Choices::label(*self))
            }
        }
    };
}
