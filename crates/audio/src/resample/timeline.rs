//! Which input time each output frame stands for, in a stream whose ratio can change.

use std::collections::VecDeque;

/// A run of the stream at one ratio, from where it starts in input and output frames.
#[derive(Clone, Copy)]
struct Leg {
    input: f64,
    output: f64,
    ratio: f64,
}

pub struct Timeline {
    from: f64,
    to: f64,
    /// The legs before the latest that still have output to come, oldest first.
    earlier: VecDeque<Leg>,
    latest: Leg,
}

impl Timeline {
    pub fn new(from: usize, to: usize) -> Self {
        let latest = Leg { input: 0.0, output: 0.0, ratio: 1.0 };
        Self { from: from as f64, to: to as f64, earlier: VecDeque::new(), latest }
    }

    /// Goes back to the start of a stream, and keeps the ratio.
    pub fn rewind(&mut self) {
        self.earlier.clear();
        (self.latest.input, self.latest.output) = (0.0, 0.0);
    }

    /// Sets the ratio for the input from frame `input` on.
    pub fn set_ratio(&mut self, input: f64, ratio: f64) {
        if input > self.latest.input {
            self.earlier.push_back(self.latest);
        }
        self.latest = Leg { input, output: self.output_at(input), ratio };
    }

    /// `input` must not precede the latest change.
    pub fn output_at(&self, input: f64) -> f64 {
        let leg = self.latest;
        leg.output + (input - leg.input) * self.to / self.from * leg.ratio
    }

    /// Frames before the stream's start are at a ratio of 1.
    pub fn input_at(&self, output: f64) -> f64 {
        let mut legs = self.earlier.iter().chain([&self.latest]);
        match legs.rfind(|leg| leg.output <= output) {
            Some(leg) => leg.input + (output - leg.output) * self.from / self.to / leg.ratio,
            None => output * self.from / self.to,
        }
    }

    /// Drops the legs that end by frame `output`.
    pub fn forget_before(&mut self, output: f64) {
        while self.earlier.get(1).is_some_and(|next| next.output <= output) {
            self.earlier.pop_front();
        }
    }
}
