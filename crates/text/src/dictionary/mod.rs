//! jieba's dictionary, with one user's edits.

mod built_in;
mod columns;
mod entry;
mod parse;
mod route;
mod slot;
#[cfg(test)]
mod table;
#[cfg(test)]
mod tests;
mod trie;
mod verbatim;

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::entry::{Entry, EntryError};
pub use self::parse::LineError;
pub(crate) use self::route::{Router, Step};
use self::trie::Trie;
use self::verbatim::is_verbatim;
use crate::Tag;

/// The least frequency that just keeps a word whole would lose it to any overlapping neighbour.
const NEW_WORD_FREQUENCY: u32 = 1000;

/// What a dictionary knows of a word.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Word {
    pub frequency: u32,
    /// The logarithm of its share of all words.
    pub score: f32,
    /// The nearest to jieba's. [`Dictionary::user_tag`] overrules it.
    pub tag: Tag,
}

impl Word {
    fn new(frequency: u32, tag: Tag) -> Self {
        Self { frequency, score: slot::log_probability(frequency, built_in::TOTAL_FREQUENCY), tag }
    }
}

/// Holds only the edits: the built-in words are shared, and never copied.
#[derive(Clone, Default)]
pub struct Dictionary {
    added: Trie,
    verbatim: Trie,
    removed: FxHashSet<Box<str>>,
    tags: FxHashMap<Box<str>, Tag>,
}

impl Dictionary {
    /// Adds every line of a dictionary file, or none if one is bad.
    pub fn load(&mut self, source: &str) -> Result<(), LineError> {
        parse::entries(source)?.into_iter().for_each(|entry| self.add(entry));
        Ok(())
    }

    pub fn add(&mut self, Entry { word, frequency, tag }: Entry) {
        let word = &*word;
        if frequency == Some(0) {
            return self.remove(word);
        }
        self.removed.remove(word);
        if let Some(tag) = tag {
            self.tags.insert(word.into(), tag);
        }
        let known = self.get(word);
        let frequency = frequency.unwrap_or_else(|| {
            let least = known.map_or(NEW_WORD_FREQUENCY, |it| it.frequency);
            route::winning_frequency(self, word).max(least)
        });
        let tag = known.map_or(Tag::Noun, |it| it.tag);
        self.trie_for(word).set(word, Some(Word::new(frequency, tag)));
    }

    /// Stops `word` coming out whole, unless it is a single character.
    pub fn remove(&mut self, word: &str) {
        self.tags.remove(word);
        self.removed.insert(word.into());
        self.trie_for(word).set(word, None);
    }

    fn trie_for(&mut self, word: &str) -> &mut Trie {
        if is_verbatim(word) { &mut self.verbatim } else { &mut self.added }
    }

    #[inline]
    pub(crate) fn get(&self, word: &str) -> Option<Word> {
        self.added.get(word).or_else(|| built_in::get(word).filter(|_| !self.is_removed(word)))
    }

    /// How often `word` occurs in jieba's corpus of 60 million words; 0 if it is not listed.
    #[inline]
    pub(crate) fn frequency(&self, word: &str) -> u32 {
        self.get(word).map_or(0, |it| it.frequency)
    }

    /// The tag nearest to jieba's, if `word` is listed.
    pub(crate) fn tag_of(&self, word: &str) -> Option<Tag> {
        self.get(word).map(|it| it.tag)
    }

    /// Visits each word that `text` starts with, and its length in bytes.
    #[inline]
    fn prefixes(&self, text: &str, mut visit: impl FnMut(usize, Word)) {
        if self.added.is_empty() && self.removed.is_empty() {
            return built_in::prefixes(text, visit);
        }
        let has_user_words =
            self.added.prefixes(text).map(|(length, it)| visit(length, it)).count() > 0;
        built_in::prefixes(text, |length, word| {
            let spelling = &text[..length];
            if !(self.is_removed(spelling) || has_user_words && self.is_user_word(spelling)) {
                visit(length, word);
            }
        });
    }

    #[inline]
    pub(crate) fn is_user_word(&self, word: &str) -> bool {
        self.added.get(word).is_some()
    }

    /// The tag that the user gave `word`, which overrules every other.
    #[inline]
    pub(crate) fn user_tag(&self, word: &str) -> Option<Tag> {
        self.tags.get(word).copied()
    }

    #[inline]
    pub(crate) fn is_removed(&self, word: &str) -> bool {
        self.removed.contains(word)
    }

    pub(crate) fn find_verbatim(&self, text: &str) -> Option<Range<usize>> {
        verbatim::find(&self.verbatim, text)
    }
}

#[inline]
pub(crate) fn is_han(character: char) -> bool {
    matches!(
        character,
        '\u{3400}'..='\u{4DBF}' | '\u{4E00}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{323AF}'
    )
}
