use std::borrow::Cow;

use crate::Tag;

/// Far above any real word, and a bound on the work of matching one.
const MAX_WORD_LENGTH: usize = 256;

/// A word to put in a dictionary.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry<'w> {
    pub(super) word: Cow<'w, str>,
    pub(super) frequency: Option<u32>,
    pub(super) tag: Option<Tag>,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum EntryError {
    #[error("a word must have 1 to {MAX_WORD_LENGTH} characters")]
    Length,
    #[error("the frequency {0:?} is not a whole number from 0 to {max}", max = u32::MAX)]
    Frequency(String),
    #[error("{0:?} is not a tag")]
    Tag(String),
    #[error("expected \"word [frequency] [tag]\", but there are more fields")]
    ExtraField,
    #[error("a quote must close at the end of its field")]
    Quote,
    #[error("the word has the control character {0:?}")]
    Control(char),
}

impl<'w> Entry<'w> {
    /// With no frequency, the word gets one high enough to keep it whole; zero removes it.
    /// With no tag, a known word keeps its own and a new one is a noun.
    pub fn new(
        word: impl Into<Cow<'w, str>>,
        frequency: Option<u32>,
        tag: Option<Tag>,
    ) -> Result<Self, EntryError> {
        let word = word.into();
        if word.is_empty() || word.chars().nth(MAX_WORD_LENGTH).is_some() {
            return Err(EntryError::Length);
        }
        Ok(Self { word, frequency, tag })
    }
}
