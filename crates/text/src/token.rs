use crate::Tag;

/// A word, as a range of bytes in its text, and its part of speech.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub start: usize,
    pub end: usize,
    pub tag: Tag,
}

impl Token {
    #[inline]
    pub fn word<'t>(&self, text: &'t str) -> &'t str {
        &text[self.start..self.end]
    }
}
