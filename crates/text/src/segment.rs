//! The first stage: splits a text into basic words.
//!
//! Each [`address`], verbatim word of the user's and [`atom`] is set aside, in that order. A
//! [`Router`] finds the likeliest dictionary words in what remains, [`compound`] splits those that
//! are really phrases, and [`unknown`] looks for new words among the characters left over.

mod address;
mod atom;
mod characters;
mod compound;
mod number;
mod unknown;

use crate::dictionary::{Router, Step, Word, is_han};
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
        let router = &mut Router::default();
        while let Some(address) = address::find(text) {
            segmenter.between_addresses(router, &text[..address.start]);
            segmenter.push_unless_removed(&text[address.clone()], Tag::Literal);
            text = &text[address.end..];
        }
        segmenter.between_addresses(router, text);
        segmenter.tokens
    }

    fn between_addresses(&mut self, router: &mut Router, mut text: &str) {
        while let Some(verbatim) = self.dictionary.find_verbatim(text) {
            self.mixed(router, &text[..verbatim.start]);
            self.push(verbatim.len(), Tag::Noun);
            text = &text[verbatim.end..];
        }
        self.mixed(router, text);
    }

    /// Segments a text that may mix Chinese with other scripts.
    fn mixed(&mut self, router: &mut Router, mut text: &str) {
        while let Some((span, tag)) = atom::find(self.dictionary, text) {
            self.prose(router, &text[..span.start]);
            self.push_unless_removed(&text[span.clone()], tag);
            text = &text[span.end..];
        }
        self.prose(router, text);
    }

    /// Segments Chinese characters and marks, a clause at a time to keep the router's memory small.
    fn prose(&mut self, router: &mut Router, text: &str) {
        let dictionary = self.dictionary;
        for clause in text.split_inclusive(['，', '。', '\n']) {
            let steps = router.route(dictionary, clause);
            let is_users = |step: &Step| dictionary.is_user_word(&clause[step.start..step.end]);
            let is_syllables = |step: &Step| unknown::is_syllables(clause, step) && !is_users(step);
            let groups = steps.chunk_by(|left, right| is_syllables(left) && is_syllables(right));
            let mut done = 0;
            let mut next = 0;
            for group in groups {
                let name = || spelling(clause, group);
                if group.len() > 1 && unknown::is_foreign_name(dictionary, name()) {
                    self.native(clause, &steps[done..next]);
                    self.push(name().len(), Tag::PersonName);
                    done = next + group.len();
                }
                next += group.len();
            }
            self.native(clause, &steps[done..]);
        }
    }

    /// Segments a stretch of a clause that has no unlisted foreign name.
    fn native(&mut self, clause: &str, steps: &[Step]) {
        let dictionary = self.dictionary;
        let is_users = |step: &Step| dictionary.is_user_word(&clause[step.start..step.end]);
        let are_loose = |left: &Step, right: &Step| {
            unknown::is_loose(left) & unknown::is_loose(right)
                && !is_users(left)
                && !is_users(right)
        };
        for group in steps.chunk_by(are_loose) {
            match group {
                [only] => self.listed(spelling(clause, group), only.word),
                _ => self.loose(clause, group),
            }
        }
    }

    /// Pushes a dictionary word, or the words that it is made of.
    #[inline]
    fn listed(&mut self, spelling: &str, word: Word) {
        match compound::split(self.dictionary, spelling, word) {
            Some(at) => self.parts(spelling.split_at(at).into(), word),
            None => self.push_unless_removed(spelling, word.tag),
        }
    }

    #[inline(never)]
    fn parts(&mut self, parts: [&str; 2], word: Word) {
        for part in parts {
            let unlisted = Word { frequency: 0, ..word };
            self.listed(part, self.dictionary.get(part).unwrap_or(unlisted));
        }
    }

    /// Segments a run of `characters` that belong to no dictionary word.
    fn loose(&mut self, clause: &str, characters: &[Step]) {
        for proposal in unknown::proposals(spelling(clause, characters), characters) {
            let word = spelling(clause, proposal);
            if proposal.len() > 1 && unknown::is_word(self.dictionary, word, proposal) {
                self.push(
                    word.len(),
                    if self.guesses_tags { unknown::tag(word) } else { Tag::Noun },
                );
            } else {
                proposal.iter().for_each(|it| self.push(it.end - it.start, it.word.tag));
            }
        }
    }

    #[inline]
    fn push_unless_removed(&mut self, word: &str, tag: Tag) {
        if !self.dictionary.is_removed(word) {
            return self.push(word.len(), tag);
        }
        self.push_characters(word, tag);
    }

    #[cold]
    fn push_characters(&mut self, word: &str, tag: Tag) {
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

/// The text that some consecutive `steps` cover.
#[inline]
fn spelling<'t>(clause: &'t str, steps: &[Step]) -> &'t str {
    &clause[steps[0].start..steps[steps.len() - 1].end]
}

/// The length in bytes of the longest prefix whose characters all pass `test`.
fn prefix_length(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(test).len()
}
