//! The words around a candidate. Every look is bounded, which keeps long texts linear.

use std::ops::Range;

/// A set of words, written with spaces between them.
#[derive(Clone, Copy)]
pub struct Words(pub &'static str);

impl Words {
    pub fn iter(self) -> impl Iterator<Item = &'static str> {
        self.0.split_ascii_whitespace()
    }

    pub fn has(self, word: &str) -> bool {
        // Most words miss, and a substring search finds that out fastest.
        self.0.contains(word) && self.iter().any(|it| it == word)
    }

    pub fn start(self, text: &str) -> bool {
        self.iter().any(|word| text.starts_with(word))
    }

    pub fn end(self, text: &str) -> bool {
        self.iter().any(|word| text.ends_with(word))
    }

    pub fn occur_in(self, text: &str) -> bool {
        self.iter().any(|word| text.contains(word))
    }

    /// Where the last of these words in `text` ends.
    pub fn last_end(self, text: &str) -> Option<usize> {
        self.iter().filter_map(|word| Some(text.rfind(word)? + word.len())).max()
    }
}

/// What stands before and after a candidate, within its sentence.
#[derive(Clone, Copy)]
pub struct Context<'t> {
    pub before: &'t str,
    pub after: &'t str,
}

impl<'t> Context<'t> {
    /// Up to `reach` characters on each side of `range`.
    pub fn new(text: &'t str, range: &Range<usize>, reach: usize) -> Self {
        let in_sentence = |&(_, character): &(usize, char)| !"。！？!?；;".contains(character);
        let (before, after) = (&text[..range.start], &text[range.end..]);
        let first = before.char_indices().rev().take(reach).take_while(in_sentence).last();
        let last = after.char_indices().take(reach).take_while(in_sentence).last();
        Self {
            before: first.map_or("", |(at, _)| &before[at..]),
            after: last.map_or("", |(at, character)| &after[..at + character.len_utf8()]),
        }
    }

    pub fn mentions(self, words: Words) -> bool {
        words.occur_in(self.before) || words.occur_in(self.after)
    }
}
