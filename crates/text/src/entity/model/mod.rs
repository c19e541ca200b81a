//! An averaged perceptron that finds the names of people, places and organisations.
//!
//! Both tables are model-labelled and read in place. The `train-names` example makes them.

mod features;
mod gazetteer;
mod hash;
mod label;

use std::ops::Range;

pub use self::features::{Features, Observations, ROWS};
pub use self::gazetteer::Gazetteer;
pub use self::label::{Class, LABELS, Label, OUTSIDE, Scores, best_labels, mark};
pub use super::people::surnames;
use crate::{Dictionary, Token};

/// A longer run of characters only looks like a name.
const MAX_NAME_LENGTH: usize = 24;

static GAZETTEER: Gazetteer = Gazetteer(include_bytes!("gazetteer.bin"));

/// An `i8` for each label in each row.
static WEIGHTS: &[u8; ROWS * LABELS] = include_bytes!("weights.bin");

/// The names of `text` in order, as ranges of bytes. Only what `is_open` at its offset is in one.
pub(super) fn names(
    dictionary: &Dictionary,
    text: &str,
    tokens: &[Token],
    is_open: impl Fn(usize) -> bool,
) -> Vec<(Range<usize>, Class)> {
    let offsets: Vec<_> = text.char_indices().map(|(at, _)| at).chain([text.len()]).collect();
    let observations = Observations::new(dictionary, GAZETTEER, text, tokens);
    let scores = observations.features().zip(text.char_indices());
    let labels = best_labels(scores.map(|(features, (at, character))| {
        if may_be_in_name(character) && is_open(at) { score(&features) } else { only_outside() }
    }));
    label::names(&labels)
        .filter(|(range, _)| range.len() <= MAX_NAME_LENGTH)
        .map(|(range, class)| (offsets[range.start]..offsets[range.end], class))
        .collect()
}

/// The model has seen too few names in other scripts to judge them.
pub fn may_be_in_name(character: char) -> bool {
    crate::dictionary::is_han(character) || super::people::DOTS.contains(character)
}

/// The scores of a character that is in no name.
pub fn only_outside() -> Scores {
    let mut scores = [label::IMPOSSIBLE; LABELS];
    scores[OUTSIDE] = 0;
    scores
}

fn score(features: &Features) -> Scores {
    let (rows, _) = WEIGHTS.as_chunks::<LABELS>();
    let mut scores = [0; LABELS];
    for &row in features {
        for (score, &weight) in scores.iter_mut().zip(&rows[row as usize]) {
            *score += i32::from(weight as i8);
        }
    }
    scores
}
