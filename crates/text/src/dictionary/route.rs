//! The likeliest way to spell a text with dictionary words, taking each word as independent.

use super::{Dictionary, Word, built_in};
use crate::Tag;

const UNLISTED: Word = Word { frequency: 1, tag: Tag::Literal };

/// A word on a route, as a range of bytes.
#[derive(Clone, Copy)]
pub struct Step {
    pub start: usize,
    pub end: usize,
    pub word: Word,
}

/// Working memory, kept from one text to the next.
#[derive(Default)]
pub struct Router {
    /// For each byte that starts a character: the best score from there on, and its first step.
    best: Vec<(f64, usize, Word)>,
    steps: Vec<Step>,
}

impl Router {
    pub fn route(&mut self, dictionary: &Dictionary, text: &str) -> &[Step] {
        self.best.clear();
        self.best.resize(text.len() + 1, (0.0, 0, UNLISTED));
        for (start, character) in text.char_indices().rev() {
            let rest = &text[start..];
            let end = start + unlisted_length(character, rest);
            let mut best = (self.best[end].0 + log_probability(UNLISTED), end, UNLISTED);
            dictionary.prefixes(rest, |length, word| {
                let score = self.best[start + length].0 + log_probability(word);
                if score >= best.0 {
                    best = (score, start + length, word);
                }
            });
            self.best[start] = best;
        }

        self.steps.clear();
        self.steps.reserve(text.len() / 2);
        let mut start = 0;
        while start < text.len() {
            let (_, end, word) = self.best[start];
            self.steps.push(Step { start, end, word });
            start = end;
        }
        &self.steps
    }
}

/// The bytes in `first`, the start of `text`, or in two marks that are read as one.
#[inline]
fn unlisted_length(first: char, text: &str) -> usize {
    let width = first.len_utf8();
    let is_double = match first {
        '\r' => text[width..].starts_with('\n'),
        '…' | '—' => text[width..].starts_with(first),
        _ => false,
    };
    if is_double { 2 * width } else { width }
}

/// The least frequency at which `word` is likelier whole than in pieces.
pub fn winning_frequency(dictionary: &Dictionary, word: &str) -> u32 {
    let mut router = Router::default();
    let score: f64 = router.route(dictionary, word).iter().map(|it| log_probability(it.word)).sum();
    ((score.exp() * f64::from(built_in::TOTAL_FREQUENCY)) as u32).saturating_add(1)
}

#[inline]
fn log_probability(word: Word) -> f64 {
    f64::from((word.frequency as f32 / built_in::TOTAL_FREQUENCY as f32).ln())
}
