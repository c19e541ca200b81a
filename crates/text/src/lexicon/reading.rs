//! One way to read a word: its tag, how it combines with its neighbours, and how rare it is.

use crate::Tag;

macro_rules! roles {
    ($($role:ident = $name:literal for $($tag:ident)|*,)*) => {
        /// A class of words that have the same kinds of neighbours.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Role {
            $($role,)*
        }

        impl Role {
            pub const COUNT: usize = [$($name),*].len();

            pub fn from_name(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$role),)*
                    _ => None,
                }
            }

            const fn of(tag: Tag) -> Self {
                match tag {
                    $($(Tag::$tag => Self::$role,)*)*
                }
            }
        }
    };
}

roles! {
    Edge = "edge" for Punctuation | Interjection,
    Noun = "noun" for Noun | Place | Literal,
    Gerund = "gerund" for NominalVerb | NominalAdjective,
    Name = "name" for PersonName | PlaceName | OtherEntity,
    Time = "time" for Time | TimeMorpheme | TimeDemonstrative | TimeInterrogative,
    Locative = "locative" for Direction,
    Suffix = "suffix" for Suffix,
    Verb = "verb" for Verb,
    Modal = "modal" for Suo,
    Copula = "copula" for Shi | You,
    Directional = "directional" for DirectionalVerb,
    Adjective = "adjective" for Adjective | State | Onomatopoeia,
    Attributive = "attributive" for Distinguisher | DistinguishingPhrase | Prefix,
    Adverbial = "adverbial" for AdverbialAdjective | AdverbialVerb,
    Adverb = "adverb" for Adverb,
    Degree = "degree" for,
    Pronoun = "pronoun" for Pronoun | PersonalPronoun | PronounMorpheme | Interrogative
        | PlaceDemonstrative | PlaceInterrogative | PredicateDemonstrative | PredicateInterrogative,
    Determiner = "determiner" for Demonstrative,
    Numeral = "numeral" for Numeral,
    Quantity = "quantity" for Quantity,
    Classifier = "classifier" for Classifier | VerbClassifier | TimeClassifier,
    Preposition = "preposition" for Preposition | Ba | Bei | Lian,
    Conjunction = "conjunction" for Conjunction,
    Coordinator = "coordinator" for Coordinator,
    De = "de" for AttributiveDe | Zhi,
    Manner = "manner" for AdverbialDe,
    Complement = "complement" for ComplementDe,
    Aspect = "aspect" for Zhe | Le | Guo,
    Final = "final" for ModalParticle,
    Particle = "particle" for Particle | Deng | Yiyang | Dehua | Laishuo,
    Idiom = "idiom" for Idiom,
}

#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub tag: Tag,
    pub role: Role,
    pub cost: i8,
}

impl Reading {
    pub const fn new(tag: Tag, cost: i8) -> Self {
        Self { tag, role: Role::of(tag), cost }
    }

    /// Reads `tag[.role][+cost]`.
    pub fn parse(source: &str) -> Option<Self> {
        let (name, cost) = split_cost(source)?;
        match name.split_once('.') {
            Some((tag, role)) => {
                Some(Self { tag: Tag::from_name(tag)?, role: Role::from_name(role)?, cost })
            }
            None => Some(Self::new(Tag::from_name(name)?, cost)),
        }
    }
}

/// Splits `name+2` or `name-2`; a bare name costs nothing.
pub fn split_cost(source: &str) -> Option<(&str, i8)> {
    match source.find(['+', '-']) {
        Some(sign) => Some((&source[..sign], source[sign..].parse().ok()?)),
        None => Some((source, 0)),
    }
}

/// The readings of one word, held inline.
#[derive(Clone, Copy, Debug)]
pub struct Readings {
    all: [Reading; Self::MAX],
    count: u8,
}

impl Readings {
    pub const MAX: usize = 4;

    #[inline]
    pub const fn only(tag: Tag) -> Self {
        Self::first(Reading::new(tag, 0))
    }

    #[inline]
    pub const fn or(self, tag: Tag, cost: i8) -> Self {
        self.with(Reading::new(tag, cost))
    }

    pub fn parse(source: &str) -> Option<Self> {
        let mut readings = source.split(' ').map(Reading::parse);
        let first = Self::first(readings.next()??);
        readings.try_fold(first, |all, reading| Some(all.with(reading?)))
    }

    #[inline]
    pub fn as_slice(&self) -> &[Reading] {
        &self.all[..usize::from(self.count)]
    }

    /// Makes the reading with `tag`, if there is one, dearer by `cost`.
    pub fn penalise(&mut self, tag: Tag, cost: i8) {
        self.all.iter_mut().filter(|it| it.tag == tag).for_each(|it| it.cost += cost);
    }

    const fn first(reading: Reading) -> Self {
        Self { all: [reading; Self::MAX], count: 1 }
    }

    const fn with(mut self, reading: Reading) -> Self {
        self.all[self.count as usize] = reading;
        self.count += 1;
        self
    }
}
