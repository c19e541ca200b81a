//! The tag set of the part-of-speech kit.

macro_rules! tags {
    ($($variant:ident = $name:literal,)*) => {
        /// A part of speech. Its number crosses to JavaScript, where `TAGS` has the same order.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(u8)]
        pub enum Tag {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Tag {
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            #[inline]
            pub fn from_name(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }
    };
}

tags! {
    Noun = "n",
    PersonName = "nr",
    PlaceName = "ns",
    OtherEntity = "ne",
    Time = "t",
    TimeMorpheme = "tg",
    Place = "s",
    Direction = "f",
    Verb = "v",
    AdverbialVerb = "vd",
    NominalVerb = "vn",
    Shi = "vshi",
    You = "vyou",
    DirectionalVerb = "vf",
    Adjective = "a",
    AdverbialAdjective = "ad",
    NominalAdjective = "an",
    Distinguisher = "b",
    DistinguishingPhrase = "bl",
    State = "z",
    Pronoun = "r",
    PersonalPronoun = "rr",
    Demonstrative = "rz",
    TimeDemonstrative = "rzt",
    PlaceDemonstrative = "rzs",
    PredicateDemonstrative = "rzv",
    Interrogative = "ry",
    TimeInterrogative = "ryt",
    PlaceInterrogative = "rys",
    PredicateInterrogative = "ryv",
    PronounMorpheme = "rg",
    Numeral = "m",
    Quantity = "mq",
    Classifier = "q",
    VerbClassifier = "qv",
    TimeClassifier = "qt",
    Adverb = "d",
    Preposition = "p",
    Ba = "pba",
    Bei = "pbei",
    Conjunction = "c",
    Coordinator = "cc",
    Particle = "u",
    Zhe = "uzhe",
    Le = "ule",
    Guo = "uguo",
    AttributiveDe = "ude1",
    AdverbialDe = "ude2",
    ComplementDe = "ude3",
    Suo = "usuo",
    Deng = "udeng",
    Yiyang = "uyy",
    Dehua = "udh",
    Laishuo = "uls",
    Zhi = "uzhi",
    Lian = "ulian",
    Interjection = "e",
    ModalParticle = "y",
    Onomatopoeia = "o",
    Prefix = "h",
    Suffix = "k",
    Literal = "x",
    Idiom = "idiom",
    Punctuation = "w",
}

impl Tag {
    /// Reads a name of this set, or gives the nearest tag to one of jieba's.
    #[inline]
    pub fn from_jieba(name: &str) -> Option<Self> {
        match name {
            "eng" => Some(Self::Literal),
            "i" => Some(Self::Idiom),
            "nrt" | "nrfg" => Some(Self::PersonName),
            // Abbreviations, set phrases and bound morphemes are mostly nominal.
            "ng" | "nt" | "nz" | "j" | "l" | "g" | "zg" => Some(Self::Noun),
            "vg" | "vi" | "vq" => Some(Self::Verb),
            "ag" => Some(Self::Adjective),
            "df" | "dg" => Some(Self::Adverb),
            "mg" => Some(Self::Numeral),
            "uj" => Some(Self::AttributiveDe),
            "uv" => Some(Self::AdverbialDe),
            "ud" => Some(Self::ComplementDe),
            "ul" => Some(Self::Le),
            "uz" => Some(Self::Zhe),
            "ug" => Some(Self::Guo),
            _ => Self::from_name(name),
        }
    }
}
