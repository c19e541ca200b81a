//! The averaged perceptron's learning.

use fastrand::Rng;
use ohkits_text::name_model::{
    Features, LABELS, Label, ROWS, Scores, best_labels, may_be_in_name, only_outside,
};

/// How far the right label must lead before a character teaches nothing.
const MARGIN: i32 = 12;

/// The share of templates hidden in each sentence, so that no one feature is relied on.
const DROPOUT: f32 = 0.15;

/// The few weights above this share of the greatest are clipped, to keep the others precise.
const CLIP: f64 = 0.7;

pub struct Perceptron {
    weights: Vec<Scores>,
    /// Each change times the step at which it was made, from which the average follows.
    timed_changes: Vec<[i64; LABELS]>,
    step: i64,
}

impl Perceptron {
    pub fn new() -> Self {
        Self { weights: vec![[0; LABELS]; ROWS], timed_changes: vec![[0; LABELS]; ROWS], step: 0 }
    }

    /// Learns from one sentence, and tells how many of its characters were wrong.
    pub fn learn(
        &mut self,
        text: &str,
        all: &[Features],
        right: &[Label],
        random: &mut Rng,
    ) -> usize {
        self.step += 1;
        let templates = 0..all.first().map_or(0, |features| features.len());
        let shown: Vec<_> = templates.filter(|_| random.f32() >= DROPOUT).collect();
        let rows = |at: usize| shown.iter().map(move |&template| all[at][template] as usize);

        let guessed = best_labels(text.chars().enumerate().map(|(at, character)| {
            if !may_be_in_name(character) {
                return only_outside();
            }
            let mut scores = [0; LABELS];
            scores[right[at]] = -MARGIN;
            for row in rows(at) {
                scores.iter_mut().zip(self.weights[row]).for_each(|(sum, weight)| *sum += weight);
            }
            scores
        }));

        let wrong: Vec<_> = (0..right.len()).filter(|&at| guessed[at] != right[at]).collect();
        for &at in &wrong {
            for row in rows(at) {
                self.change(row, right[at], 1);
                self.change(row, guessed[at], -1);
            }
        }
        wrong.len()
    }

    fn change(&mut self, row: usize, label: Label, by: i32) {
        self.weights[row][label] += by;
        self.timed_changes[row][label] += i64::from(by) * self.step;
    }

    /// The average of the weights over all steps, each scaled to an `i8`.
    pub fn to_bytes(&self) -> Vec<u8> {
        let averages: Vec<f64> = (self.weights.as_flattened().iter())
            .zip(self.timed_changes.as_flattened())
            .map(|(&weight, &timed)| f64::from(weight) - timed as f64 / self.step as f64)
            .collect();
        let limit = CLIP * averages.iter().fold(0.0, |most, it| it.abs().max(most));
        averages.iter().map(|it| (it / limit * f64::from(i8::MAX)).round() as i8 as u8).collect()
    }
}
