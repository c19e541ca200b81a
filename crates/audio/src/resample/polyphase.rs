//! Direct convolution, for rates such as 44,101 and 16,000 Hz whose frames seldom coincide.
//! The filter is tabulated at a few offsets between input frames, and interpolated for the rest.

use multiversion::multiversion;

use super::lowpass::{self, REACH};
use super::{Filter, append_channel};

/// Offsets per frame of the lower rate: enough to keep the cubic's error below -135 dB.
const RESOLUTION: usize = 64;
const BLOCK_FRAMES: usize = 32;
/// Independent sums, which the compiler keeps in vector registers.
const LANES: usize = 16;

pub struct Polyphase {
    from: usize,
    to: usize,
    phases: usize,
    /// A row of taps for each phase from -1 to `phases + 1`.
    table: Vec<f32>,
    /// The taps for the frame being made.
    taps: Vec<f32>,
    /// Each channel's input, from the first frame that is still needed.
    history: Vec<Vec<f32>>,
    /// Where in the history the next frame's taps start, in units of `1 / to` frames.
    position: usize,
}

impl Polyphase {
    pub fn new(from: usize, to: usize, channels: usize) -> Self {
        let lower = from.min(to);
        let width = (2 * REACH * from).div_ceil(lower).next_multiple_of(LANES);
        let phases = (RESOLUTION * lower).div_ceil(from);
        let (impulse, scale) = (lowpass::impulse(), lower as f64 / from as f64);
        let table = Vec::from_iter((0..(phases + 3) * width).map(|index| {
            let offset = ((index / width) as f64 - 1.0) / phases as f64;
            let time = (index % width) as f64 - (width / 2 - 1) as f64 - offset;
            (scale * impulse(scale * time)) as f32
        }));
        let (taps, history) = (vec![0.0; width], vec![Vec::new(); channels]);
        let mut filter = Self { from, to, phases, table, taps, history, position: 0 };
        filter.reset();
        filter
    }

    fn interpolate_taps(&mut self) {
        let scaled = self.position % self.to * self.phases;
        let (phase, x) = (scaled / self.to, (scaled % self.to) as f64 / self.to as f64);
        // Lagrange's cubic through the rows at -1, 0, 1 and 2.
        let weights = [
            x * (x - 1.0) * (x - 2.0) / -6.0,
            (x + 1.0) * (x - 1.0) * (x - 2.0) / 2.0,
            (x + 1.0) * x * (x - 2.0) / -2.0,
            (x + 1.0) * x * (x - 1.0) / 6.0,
        ];
        let rows = &self.table[phase * self.taps.len()..];
        mix_rows(rows, weights.map(|weight| weight as f32), &mut self.taps);
    }
}

impl Filter for Polyphase {
    fn block_frames(&self) -> usize {
        BLOCK_FRAMES
    }

    fn convert(&mut self, block: &[f32], output: &mut Vec<f32>) {
        let channels = self.history.len();
        for (channel, history) in self.history.iter_mut().enumerate() {
            append_channel(history, block, channel, channels);
        }
        while self.position / self.to + self.taps.len() <= self.history[0].len() {
            self.interpolate_taps();
            let start = self.position / self.to;
            output.extend(self.history.iter().map(|history| dot(&self.taps, &history[start..])));
            self.position += self.from;
        }
        for history in &mut self.history {
            history.drain(..self.position / self.to);
        }
        self.position %= self.to;
    }

    fn reset(&mut self) {
        self.history.fill(vec![0.0; self.taps.len() / 2 - 1]);
        self.position = 0;
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn mix_rows(rows: &[f32], weights: [f32; 4], taps: &mut [f32]) {
    let width = taps.len();
    let [a, b, c, d] = [0, 1, 2, 3].map(|row| &rows[row * width..][..width]);
    for i in 0..width {
        taps[i] = weights[0] * a[i] + weights[1] * b[i] + weights[2] * c[i] + weights[3] * d[i];
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn dot(taps: &[f32], samples: &[f32]) -> f32 {
    let mut sums = [0.0; LANES];
    for (taps, samples) in taps.as_chunks::<LANES>().0.iter().zip(samples.as_chunks::<LANES>().0) {
        for lane in 0..LANES {
            sums[lane] += taps[lane] * samples[lane];
        }
    }
    sums.into_iter().map(f64::from).sum::<f64>() as f32
}
