//! jieba's dictionary, with one user's edits.

mod entry;
mod parse;
mod verbatim;

use std::ops::Range;
use std::sync::LazyLock;

use jieba_rs::Jieba;
use rustc_hash::{FxHashMap, FxHashSet};

pub use self::entry::{Entry, EntryError};
pub use self::parse::LineError;
pub(crate) use self::verbatim::is_han;
use self::verbatim::{VerbatimWords, is_verbatim};
use crate::Tag;

/// The least frequency that just keeps a word whole would lose it to any overlapping neighbour.
const NEW_WORD_FREQUENCY: usize = 1000;

static BUILT_IN: LazyLock<Jieba> = LazyLock::new(Jieba::new);

/// Shares the built-in words until an edit changes their frequencies.
#[derive(Clone, Default)]
pub struct Dictionary {
    edited: Option<Jieba>,
    /// Kept apart because jieba cannot retag a word that it already has.
    tags: FxHashMap<Box<str>, Tag>,
    added: FxHashSet<Box<str>>,
    removed: FxHashSet<Box<str>>,
    verbatim: VerbatimWords,
}

impl Dictionary {
    /// Adds every line of a dictionary file, or none if one is bad.
    pub fn load(&mut self, source: &str) -> Result<(), LineError> {
        parse::entries(source)?.into_iter().for_each(|entry| self.add(entry));
        Ok(())
    }

    pub fn add(&mut self, Entry { word, frequency, tag }: Entry) {
        if frequency == Some(0) {
            return self.remove(word);
        }
        self.removed.remove(word);
        self.added.insert(word.into());
        if let Some(tag) = tag {
            self.tags.insert(word.into(), tag);
        }
        if is_verbatim(word) {
            return self.verbatim.set(word, true);
        }
        let frequency = frequency.map_or_else(|| self.default_frequency(word), |it| it as usize);
        self.set_frequency(word, frequency);
    }

    /// Stops `word` coming out whole, unless it is a single character.
    pub fn remove(&mut self, word: &str) {
        self.tags.remove(word);
        self.added.remove(word);
        self.removed.insert(word.into());
        if is_verbatim(word) {
            self.verbatim.set(word, false);
        } else if self.jieba().has_word(word) {
            self.set_frequency(word, 0);
        }
    }

    fn default_frequency(&self, word: &str) -> usize {
        let least = if self.jieba().has_word(word) { 1 } else { NEW_WORD_FREQUENCY };
        self.jieba().suggest_freq(word).max(least)
    }

    fn set_frequency(&mut self, word: &str, frequency: usize) {
        let jieba = self.edited.get_or_insert_with(|| BUILT_IN.clone());
        jieba.add_word(word, Some(frequency), Some(Tag::Noun.name()));
    }

    pub(crate) fn jieba(&self) -> &Jieba {
        self.edited.as_ref().unwrap_or_else(|| &BUILT_IN)
    }

    /// How often `word` occurs in jieba's corpus: 0 if it is not a word, but at least 1 for a character.
    pub(crate) fn frequency(&self, word: &str) -> usize {
        let is_word = word.chars().nth(1).is_none() || self.has_word(word);
        // jieba has no getter, but never suggests less than a word's own frequency.
        if is_word { self.jieba().suggest_freq(word) } else { 0 }
    }

    /// The tag nearest to jieba's, if `word` is in the dictionary and jieba keeps it whole.
    pub(crate) fn tag_of(&self, word: &str) -> Option<Tag> {
        if !self.has_word(word) {
            return None;
        }
        match self.jieba().tag(word, false).as_slice() {
            [only] => Tag::from_jieba(only.tag),
            _ => None,
        }
    }

    fn has_word(&self, word: &str) -> bool {
        self.jieba().has_word(word) && !self.is_removed(word)
    }

    #[inline]
    pub(crate) fn is_user_word(&self, word: &str) -> bool {
        self.added.contains(word)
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
        self.verbatim.find(text)
    }
}
