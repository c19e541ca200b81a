//! The first stage: splits a text into basic words.
//!
//! The user's verbatim words and the [`atom`]s are set aside. jieba finds the likeliest dictionary
//! words in what remains, [`compound`] splits those that are really phrases, and [`unknown`] looks
//! for new words among the characters left over.

mod atom;
mod compound;
mod number;
mod unknown;

use crate::dictionary::is_han;
use crate::{Dictionary, Tag, Token};

/// Chinese prose has about five bytes to a word.
const BYTES_PER_WORD: usize = 4;

pub fn words<'t>(dictionary: &Dictionary, text: &'t str) -> Vec<&'t str> {
    let tokens = Segmenter::run(dictionary, text, false);
    tokens.iter().map(|token| token.word(text)).collect()
}

/// The same words, each with the tag nearest to jieba's.
pub fn tokens(dictionary: &Dictionary, text: &str) -> Vec<Token> {
    Segmenter::run(dictionary, text, true)
}

struct Segmenter<'d> {
    dictionary: &'d Dictionary,
    /// Guessing the tag of an unknown word is slow, and never moves a boundary.
    guesses_tags: bool,
    tokens: Vec<Token>,
    end: usize,
}

impl<'d> Segmenter<'d> {
    fn run(dictionary: &'d Dictionary, mut text: &str, guesses_tags: bool) -> Vec<Token> {
        let tokens = Vec::with_capacity(text.len() / BYTES_PER_WORD + 1);
        let mut segmenter = Self { dictionary, guesses_tags, tokens, end: 0 };
        while let Some(verbatim) = dictionary.find_verbatim(text) {
            segmenter.mixed(&text[..verbatim.start]);
            segmenter.push(verbatim.len(), Tag::Noun);
            text = &text[verbatim.end..];
        }
        segmenter.mixed(text);
        segmenter.tokens
    }

    fn mixed(&mut self, mut text: &str) {
        while let Some((span, tag)) = atom::find(self.dictionary, text) {
            self.prose(&text[..span.start]);
            self.push_unless_removed(&text[span.clone()], tag);
            text = &text[span.end..];
        }
        self.prose(text);
    }

    /// Segments Chinese characters and marks.
    fn prose(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        let words = self.dictionary.jieba().tag(text, false);
        let is_loose = |it: &jieba_rs::Tag| it.end - it.start == 1 && unknown::may_join(it.word);
        for group in words.chunk_by(|left, right| is_loose(left) && is_loose(right)) {
            match group {
                [only] => self.known(only.word, nearest(only.tag)),
                [first, .., last] => self.loose(&text[first.byte_start..last.byte_end], group),
                [] => {}
            }
        }
    }

    /// Pushes a dictionary word, or the words that it is made of.
    fn known(&mut self, word: &str, tag: Tag) {
        let Some(at) = compound::split(self.dictionary, word, tag) else {
            return self.push_unless_removed(word, tag);
        };
        for part in [&word[..at], &word[at..]] {
            self.known(part, self.dictionary.tag_of(part).unwrap_or(Tag::Noun));
        }
    }

    /// Segments a run of `characters` that belong to no dictionary word.
    fn loose(&mut self, run: &str, characters: &[jieba_rs::Tag]) {
        let jieba = self.dictionary.jieba();
        for guess in jieba.cut(run, true) {
            let characters = &characters[guess.start..guess.end];
            if characters.len() > 1 && unknown::is_word(self.dictionary, guess.word) {
                let tag = self.guesses_tags.then(|| unknown::tag(self.dictionary, guess.word));
                self.push(guess.word.len(), tag.unwrap_or(Tag::Noun));
            } else {
                characters.iter().for_each(|it| self.push(it.word.len(), nearest(it.tag)));
            }
        }
    }

    fn push_unless_removed(&mut self, word: &str, tag: Tag) {
        if !self.dictionary.is_removed(word) {
            return self.push(word.len(), tag);
        }
        for character in word.chars() {
            self.push(character.len_utf8(), if is_han(character) { tag } else { Tag::Literal });
        }
    }

    #[inline]
    fn push(&mut self, length: usize, tag: Tag) {
        let start = self.end;
        self.end += length;
        self.tokens.push(Token { start, end: self.end, tag });
    }
}

#[inline]
fn nearest(jieba_tag: &str) -> Tag {
    Tag::from_jieba(jieba_tag).unwrap_or(Tag::Literal)
}

/// The length in bytes of the longest prefix whose characters all pass `test`.
fn prefix_length(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(test).len()
}
