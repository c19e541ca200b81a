//! Varies sentences with the dictionary's words, since the corpus has few topics and names.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};

use fastrand::Rng;
use ohkits_text::name_model::{Class, surnames};

use crate::corpus::{Piece, Word};

const NAME_SWAPS: f32 = 0.6;
const WORD_SWAPS: f32 = 0.3;
/// How often a pronoun or a noun becomes a name, which puts names in everyday sentences.
const PRONOUN_SWAPS: f32 = 0.12;
const NOUN_SWAPS: f32 = 0.03;
/// How often a noun becomes an ordinary word that the dictionary takes for a name.
const DECOY_SWAPS: f32 = 0.06;
/// How often a noun goes before a person or after a place, as in 记者王明 and 日本企业.
const ADDED_NOUNS: f32 = 0.15;

const PRONOUNS: [&str; 4] = ["他", "她", "你", "我"];
const PLACE_SUFFIXES: [&str; 12] =
    ["县", "市", "镇", "村", "乡", "区", "省", "山", "河", "湖", "岛", "州"];

/// Words to draw from, the common ones more often.
#[derive(Default)]
struct Pool<'t>(Vec<&'t str>);

impl<'t> Pool<'t> {
    fn add(&mut self, word: &Word<'t>) {
        let copies = f64::from(word.frequency).powf(0.6) as usize;
        self.0.extend(std::iter::repeat_n(word.spelling, copies));
    }

    fn draw(&self, random: &mut Rng) -> &'t str {
        self.0[random.usize(..self.0.len())]
    }
}

#[derive(Default)]
pub struct Swapper<'t> {
    /// For each class.
    names: [Pool<'t>; 3],
    surnames: Pool<'t>,
    given_characters: Pool<'t>,
    foreign_names: Pool<'t>,
    decoys: Pool<'t>,
    /// Ordinary words, by their tag.
    ordinary: HashMap<&'t str, Pool<'t>>,
    tags: HashMap<&'t str, &'t str>,
}

impl<'t> Swapper<'t> {
    pub fn new(words: &[Word<'t>], sentences: &[Vec<Piece<'t>>]) -> Self {
        let mut swapper = Self::default();
        let known_surnames: Vec<_> = surnames().collect();
        swapper.surnames.0.extend(known_surnames.iter().flat_map(|&it| [it; 60]));
        for word in words {
            match word.class {
                Some(class) => swapper.names[class as usize].add(word),
                None if word.spelling.chars().count() < 2 => {}
                None if ["nr", "nrt", "nrfg", "ns"].contains(&word.tag) => {
                    // A rare one is too often a name that LAC missed for want of context.
                    if word.frequency >= 30 {
                        swapper.decoys.add(word);
                    }
                }
                None => {
                    swapper.ordinary.entry(word.tag).or_default().add(word);
                    swapper.tags.insert(word.spelling, word.tag);
                }
            }
            if word.class == Some(Class::Person) {
                swapper.add_parts(word.spelling, &known_surnames);
            }
        }
        let people = sentences.iter().flatten().filter(|it| it.class == Some(Class::Person));
        let dotted = people.filter_map(|piece| match piece.text {
            Cow::Borrowed(text) if text.contains('·') => Some(text),
            _ => None,
        });
        swapper
            .foreign_names
            .0
            .extend(dotted.flat_map(|it| it.split('·')).collect::<BTreeSet<_>>());
        swapper
    }

    fn add_parts(&mut self, name: &'t str, surnames: &[&'t str]) {
        let split = surnames.iter().find_map(|&it| Some((it, name.strip_prefix(it)?)));
        if let Some((surname, given)) = split.filter(|(_, given)| given.chars().count() <= 2) {
            self.surnames.0.push(surname);
            self.given_characters.0.extend(given.matches(|_| true));
        }
    }

    pub fn vary(&self, sentence: &[Piece<'t>], random: &mut Rng) -> Vec<Piece<'t>> {
        let mut varied = Vec::new();
        for piece in sentence {
            let piece = self.swap(piece, random).unwrap_or_else(|| piece.clone());
            let class = piece.class;
            let mut noun = || {
                let is_added = random.f32() < ADDED_NOUNS;
                is_added
                    .then(|| Piece { text: self.ordinary["n"].draw(random).into(), class: None })
            };
            match class {
                Some(Class::Person) => varied.extend(noun().into_iter().chain([piece])),
                Some(Class::Place) => varied.extend([piece].into_iter().chain(noun())),
                _ => varied.push(piece),
            }
        }
        // Messages often end without a mark.
        if varied.len() > 1 && random.f32() < 0.2 {
            varied.truncate(random.usize(1..varied.len()));
        }
        varied
    }

    fn swap(&self, piece: &Piece<'t>, random: &mut Rng) -> Option<Piece<'t>> {
        let chance = random.f32();
        if let Some(class) = piece.class {
            return (chance < NAME_SWAPS).then(|| self.name(class, random));
        }
        if PRONOUNS.contains(&&*piece.text) {
            return (chance < PRONOUN_SWAPS).then(|| self.name(Class::Person, random));
        }
        let tag = *self.tags.get(&*piece.text)?;
        if tag == "n" && random.f32() < NOUN_SWAPS {
            return Some(self.name(Class::ALL[random.usize(..Class::ALL.len())], random));
        }
        let pool = match tag {
            "n" if random.f32() < DECOY_SWAPS => &self.decoys,
            _ if chance < WORD_SWAPS => &self.ordinary[tag],
            _ => return None,
        };
        Some(Piece { text: pool.draw(random).into(), class: None })
    }

    /// A name of the dictionary's, or one that is made up and so unknown to it.
    fn name(&self, class: Class, random: &mut Rng) -> Piece<'t> {
        let given = |random: &mut Rng| self.given_characters.draw(random);
        let listed = self.names[class as usize].draw(random);
        let text = match (class, random.u8(..100)) {
            (Class::Person, ..45) => {
                [self.surnames.draw(random), given(random), given(random)].concat()
            }
            (Class::Person, ..58) => [self.surnames.draw(random), given(random)].concat(),
            (Class::Person, ..72) => self.foreign_names.draw(random).into(),
            (Class::Place, ..8) => {
                let suffix = PLACE_SUFFIXES[random.usize(..PLACE_SUFFIXES.len())];
                [given(random), given(random), suffix].concat()
            }
            (Class::Place, ..11) => {
                let suffix = PLACE_SUFFIXES[random.usize(..PLACE_SUFFIXES.len())];
                [self.foreign_names.draw(random), suffix].concat()
            }
            _ => listed.into(),
        };
        Piece { text: text.into(), class: Some(class) }
    }
}
