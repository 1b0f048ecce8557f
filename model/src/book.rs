//! The rule books by name, so that a schedule can list them.

crate::choices! {
    /// A rule book.
    Book {
        BcsHsc = "bcs-hsc" | "BCS",
        NscvC5a = "nscv-c5a" | "NSCV",
        Seafish6 = "seafish-6" | "Seafish",
        Bki1996 = "bki-1996" | "BKI",
        Guidance = "guidance",
    }
}

impl Book {
    /// Which text is followed, for the head of every sheet.
    pub fn edition(self) -> &'static str {
        match self {
            Self::BcsHsc => "Bahria Classification Society, Chapter 7, High Speed Crafts, July 2022",
            Self::NscvC5a => {
                "National Standard for Commercial Vessels (Australia), machinery, 5.8.6 to 7.10; the text states no edition"
            }
            Self::Seafish6 => {
                "UK construction standard for fishing vessels of 15 m to under 24 m, Part 6; the text states no edition"
            }
            Self::Bki1996 => "Biro Klasifikasi Indonesia 1996, parts of Volumes II and III; an old edition",
            Self::Guidance => "Textbook sizing methods; advice, never compliance",
        }
    }
}

impl serde::Serialize for Book {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
