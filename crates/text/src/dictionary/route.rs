//! The likeliest way to spell a text with dictionary words, taking each word as independent.

use super::{Dictionary, Word, built_in};
use crate::Tag;

/// A word on a route, as a range of bytes.
#[derive(Clone, Copy)]
pub struct Step {
    pub start: usize,
    pub end: usize,
    /// Most rules need look no further to see that they do not apply.
    pub first: char,
    pub word: Word,
}

impl Step {
    #[inline]
    pub fn is_single(&self) -> bool {
        self.end - self.start == self.first.len_utf8()
    }
}

/// The best route from some character to the end of the text: its score, and its first word.
#[derive(Clone, Copy)]
struct Best {
    score: f64,
    end: usize,
    first: char,
    word: Word,
}

/// Working memory, kept from one text to the next.
#[derive(Default)]
pub struct Router {
    /// By byte. Only those that start a character are written or read.
    best: Vec<Best>,
    steps: Vec<Step>,
}

impl Router {
    pub fn route(&mut self, dictionary: &Dictionary, text: &str) -> &[Step] {
        built_in::prefetch(text);
        let unlisted = Word::new(1, Tag::Literal);
        let finish = Best { score: 0.0, end: 0, first: '\0', word: unlisted };
        if self.best.len() <= text.len() {
            self.best.resize(text.len() + 1, finish);
        }
        let bests = &mut self.best[..=text.len()];
        bests[text.len()] = finish;
        for (start, first) in text.char_indices().rev() {
            let rest = &text[start..];
            let through = |length: usize, word: Word| {
                let end = start + length;
                Best { score: bests[end].score + f64::from(word.score), end, first, word }
            };
            let mut best = through(unlisted_length(first, rest), unlisted);
            dictionary.prefixes(rest, |length, word| {
                let other = through(length, word);
                if other.score >= best.score {
                    best = other;
                }
            });
            bests[start] = best;
        }

        self.steps.clear();
        self.steps.reserve(text.len() / 2);
        let mut start = 0;
        while start < text.len() {
            let Best { end, first, word, .. } = bests[start];
            self.steps.push(Step { start, end, first, word });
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
    let score: f64 = router.route(dictionary, word).iter().map(|it| f64::from(it.word.score)).sum();
    ((score.exp() * f64::from(built_in::TOTAL_FREQUENCY)) as u32).saturating_add(1)
}
