//! A text with one ASCII byte for each character, so that scanners need not know of full width.

use std::ops::Range;

use super::cues::Context;

/// Stands for every character that has no ASCII form.
const OTHER: char = '\0';

pub struct Folded<'t> {
    pub text: &'t str,
    /// In lower case.
    pub ascii: String,
    /// Where each character starts in `text`, and where the last ends.
    offsets: Vec<usize>,
}

impl<'t> Folded<'t> {
    pub fn new(text: &'t str) -> Self {
        let (mut offsets, ascii): (Vec<_>, String) =
            text.char_indices().map(|(at, character)| (at, fold(character))).unzip();
        offsets.push(text.len());
        Self { text, ascii, offsets }
    }

    /// The bytes of `text` that a range of `ascii` stands for.
    pub fn source(&self, range: &Range<usize>) -> Range<usize> {
        self.offsets[range.start]..self.offsets[range.end]
    }

    pub fn context(&self, range: &Range<usize>, reach: usize) -> Context<'t> {
        Context::new(self.text, &self.source(range), reach)
    }

    /// Each longest range of `ascii` whose bytes all `belong`.
    pub fn runs(&self, belong: fn(&u8) -> bool) -> impl Iterator<Item = Range<usize>> {
        let bytes = self.ascii.as_bytes();
        let mut end = 0;
        std::iter::from_fn(move || {
            let start = end + bytes[end..].iter().position(belong)?;
            end = start + bytes[start..].iter().take_while(|byte| belong(byte)).count();
            Some(start..end)
        })
    }
}

fn fold(character: char) -> char {
    match character {
        // These punctuate Chinese sentences, so they are never part of a link.
        '，' | '；' | '！' | '？' => OTHER,
        '\u{FF01}'..='\u{FF5E}' => char::from((character as u32 - 0xFEE0) as u8),
        '\u{3000}' | '\u{A0}' => ' ',
        '\u{2010}'..='\u{2014}' => '-',
        _ if character.is_ascii() => character,
        _ => OTHER,
    }
    .to_ascii_lowercase()
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
