//! Finds the cheapest reading of a sentence, by Viterbi's algorithm.

use crate::Tag;
use crate::lexicon::{Readings, Role, rows, split_cost};

/// A word in the search.
pub struct Step {
    pub readings: Readings,
    /// For each reading, the reading of the word before that leads to it most cheaply.
    previous: [u8; Readings::MAX],
}

impl From<Readings> for Step {
    fn from(readings: Readings) -> Self {
        Self { readings, previous: [0; Readings::MAX] }
    }
}

pub struct Decoder {
    transitions: [[i8; Role::COUNT]; Role::COUNT],
}

impl Decoder {
    pub fn built_in() -> Self {
        Self::parse(include_str!("transitions.txt")).expect("the transitions are well formed")
    }

    fn parse(source: &str) -> Option<Self> {
        let mut transitions = [[0; Role::COUNT]; Role::COUNT];
        for (role, costs) in rows(source) {
            let row = &mut transitions[Role::from_name(role)? as usize];
            // Backwards, so that a closing `*` fills the row first.
            for entry in costs.rsplit(' ') {
                match split_cost(entry)? {
                    ("*", cost) => row.fill(cost),
                    (next, cost) => row[Role::from_name(next)? as usize] = cost,
                }
            }
        }
        Some(Self { transitions })
    }

    /// The tag of each step, last first.
    pub fn decode<'s>(&self, steps: &'s mut [Step]) -> impl Iterator<Item = Tag> + use<'s> {
        let mut before = Readings::only(Tag::Punctuation);
        let mut totals = [0; Readings::MAX];
        for step in steps.iter_mut() {
            let mut next = [0; Readings::MAX];
            for (index, reading) in step.readings.as_slice().iter().enumerate() {
                let (total, previous) = self.cheapest(&before, &totals, reading.role);
                next[index] = total + i64::from(reading.cost);
                step.previous[index] = previous;
            }
            (before, totals) = (step.readings, next);
        }
        let (_, mut chosen) = self.cheapest(&before, &totals, Role::Edge);
        steps.iter().rev().map(move |step| {
            let index = usize::from(chosen);
            chosen = step.previous[index];
            step.readings.as_slice()[index].tag
        })
    }

    /// The least total cost of reaching `role`, and the reading of `before` that gives it.
    #[inline]
    fn cheapest(&self, before: &Readings, totals: &[i64], role: Role) -> (i64, u8) {
        let mut best = (i64::MAX, 0);
        for ((reading, total), index) in before.as_slice().iter().zip(totals).zip(0..) {
            let total = total + i64::from(self.transitions[reading.role as usize][role as usize]);
            if total < best.0 {
                best = (total, index);
            }
        }
        best
    }
}
