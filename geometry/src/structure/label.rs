//! What an exporter's `functionType` hints at.

use hullcheck_model::schema::member::Zone;
use hullcheck_model::text::fold;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Label {
    #[default]
    None,
    Bracket,
    Lug,
    Web,
    Shell,
    BottomShell,
    Bulwark,
    BilgeKeel,
    InnerBottom,
    /// With its kind, where the label names one.
    Deck(Option<Zone>),
    Deckhouse,
    Bulkhead,
    Collision,
    Swash,
}

/// The first entry whose word is in the label decides.
const WORDS: &[(&str, Label)] = &[
    ("bracket", Label::Bracket),
    ("gusset", Label::Bracket),
    ("lug", Label::Lug),
    ("collar", Label::Lug),
    ("webframe", Label::Web),
    ("girder", Label::Web),
    ("stringer", Label::Web),
    ("crossties", Label::Web),
    ("bilgekeel", Label::BilgeKeel),
    ("bulwark", Label::Bulwark),
    ("innerbottom", Label::InnerBottom),
    ("innerside", Label::Bulkhead),
    ("bottomshell", Label::BottomShell),
    ("collision", Label::Collision),
    ("wash", Label::Swash),
    ("bulkhead", Label::Bulkhead),
    ("deckhousetop", Label::Deck(None)),
    ("superstructuredeck", Label::Deck(None)),
    ("superstructure", Label::Deckhouse),
    ("shell", Label::Shell),
    ("strake", Label::Shell),
    ("weatherdeck", Label::Deck(Some(Zone::WeatherDeck))),
    ("accommodationdeck", Label::Deck(Some(Zone::AccommodationDeck))),
    ("wheelhousedeck", Label::Deck(Some(Zone::AccommodationDeck))),
    ("cargodeck", Label::Deck(Some(Zone::CargoDeck))),
    ("platformdeck", Label::Deck(Some(Zone::MachineryPlatform))),
    ("deck", Label::Deck(None)),
];

impl Label {
    pub fn read(function: Option<&str>) -> Self {
        let function = function.map(fold).unwrap_or_default();
        WORDS.iter().find(|(word, _)| function.contains(word)).map_or(Self::None, |(_, label)| *label)
    }

    pub fn is_shell(self) -> bool {
        matches!(self, Self::Shell | Self::BottomShell | Self::Bulwark)
    }

    pub fn is_deck(self) -> bool {
        matches!(self, Self::Deck(_) | Self::InnerBottom)
    }

    pub fn is_bulkhead(self) -> bool {
        matches!(self, Self::Bulkhead | Self::Collision | Self::Swash)
    }
}
