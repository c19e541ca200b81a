//! Words that no dictionary lists. jieba's hidden Markov model proposes them; it finds names well,
//! but also glues everyday words together (我要, 这是), so each proposal is checked.

use std::sync::LazyLock;

use jieba_rs::Jieba;

use super::characters::{GRAMMATICAL, NUMERALS, PHONETIC, SURNAMES};
use crate::dictionary::{Step, Word, is_han};
use crate::{Dictionary, Tag};

/// The geometric mean frequency above which characters are likelier to be words of their own.
const COMMON_FREQUENCY: f32 = 6000.0;

/// Given names are made of commoner characters than other new words are.
const COMMON_FREQUENCY_IN_NAMES: f32 = 25_000.0;

/// A foreign name this frequent is complete, and not a piece of a longer one.
const WELL_KNOWN_FREQUENCY: u32 = 300;

/// With no dictionary, jieba leaves everything to its models.
static MODELS: LazyLock<Jieba> = LazyLock::new(Jieba::empty);

/// Whether `step` is a lone character that could be part of a new word.
#[inline]
pub fn is_loose(step: &Step) -> bool {
    step.is_single() & is_han(step.first) & !GRAMMATICAL.has(step.first)
}

/// Whether `step` could be a piece of a foreign name, as 叶甫 and 根尼 are.
#[inline]
pub fn is_syllables(clause: &str, step: &Step) -> bool {
    let Word { frequency, tag, .. } = step.word;
    let is_name = matches!(tag, Tag::PersonName | Tag::PlaceName | Tag::Noun);
    PHONETIC.has(step.first)
        && PHONETIC.spells(&clause[step.start..step.end])
        && (step.is_single() || is_name && frequency < WELL_KNOWN_FREQUENCY)
}

/// Whether some syllables in a row are enough to be a name, and few enough.
pub fn is_foreign_name(dictionary: &Dictionary, syllables: &str) -> bool {
    (3..=12).contains(&syllables.chars().count()) && !dictionary.is_removed(syllables)
}

/// Divides the loose `characters` that spell `run` into the model's proposals.
pub fn proposals<'s>(run: &str, characters: &'s [Step]) -> impl Iterator<Item = &'s [Step]> {
    MODELS.cut(run, true).into_iter().map(|it| &characters[it.start..it.end])
}

pub fn is_word(dictionary: &Dictionary, proposal: &str, characters: &[Step]) -> bool {
    // A listed word has already lost to its characters.
    if dictionary.is_removed(proposal) || dictionary.get(proposal).is_some() {
        return false;
    }
    let is_name = characters.len() == 3 && SURNAMES.starts(proposal);
    let common = if is_name { COMMON_FREQUENCY_IN_NAMES } else { COMMON_FREQUENCY };
    let rarities = characters.iter().map(|it| (common / it.word.frequency as f32).ln());
    NUMERALS.spells(proposal) || rarities.sum::<f32>() > 0.0
}

pub fn tag(word: &str) -> Tag {
    if NUMERALS.spells(word) {
        return Tag::Numeral;
    }
    if PHONETIC.spells(word) || SURNAMES.starts(word) && word.chars().nth(3).is_none() {
        return Tag::PersonName;
    }
    match MODELS.tag(word, true).as_slice() {
        [only] => Tag::from_jieba(only.tag).unwrap_or(Tag::Noun),
        _ => Tag::Noun,
    }
}
