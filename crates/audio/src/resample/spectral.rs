//! Overlap-save conversion: transform a window, filter its spectrum, and transform that back at
//! another length. A window must span a whole number of frames at both rates.

use std::f64::consts::PI;
use std::sync::Arc;

use bytemuck::cast_slice;
use multiversion::multiversion;
use num_complex::{Complex32, Complex64};
use rustfft::{Fft, FftPlanner};

use super::lowpass::{self, REACH};
use super::{Filter, append_channel};

/// Longer blocks waste less work on the overlap, but hold a stream back.
const BLOCK_MS: usize = 30;
/// 11,025 Hz meets the other common rates only this often.
const FEWEST_PERIODS_PER_SECOND: usize = 25;

pub struct Spectral {
    block_in: usize,
    block_out: usize,
    /// The output frames at the end of a window that depend on input yet to come.
    lookahead: usize,
    /// The output frames still to drop, because they precede the stream.
    lead_in: usize,
    /// Each channel's latest input.
    windows: Vec<Vec<f32>>,
    transform: Transform,
}

impl Spectral {
    /// `None` when the rates' frames coincide too seldom for a short window.
    pub fn new(from: usize, to: usize, channels: usize) -> Option<Self> {
        // Lengths are counted in periods: the time from one coinciding frame to the next.
        let per_second = Some(gcd(from, to)).filter(|&gcd| gcd >= FEWEST_PERIODS_PER_SECOND)?;
        let (period_in, period_out) = (from / per_second, to / per_second);
        let overlap = (2 * REACH).div_ceil(period_in.min(period_out));
        let longest = overlap + (per_second * BLOCK_MS / 1000).max(1);
        let window = (overlap + 1..=longest).rfind(|&length| is_quick_to_transform(length))?;
        let lookahead = (REACH * to).div_ceil(from.min(to));
        Some(Self {
            block_in: (window - overlap) * period_in,
            block_out: (window - overlap) * period_out,
            lookahead,
            lead_in: lookahead,
            windows: vec![vec![0.0; window * period_in]; channels],
            transform: Transform::new(window * period_in / 2, window * period_out / 2),
        })
    }
}

impl Filter for Spectral {
    fn block_frames(&self) -> usize {
        self.block_in
    }

    fn convert(&mut self, block: &[f32], output: &mut Vec<f32>) {
        let dropped = self.lead_in.min(self.block_out);
        self.lead_in -= dropped;
        let (start, channels, frames) =
            (output.len(), self.windows.len(), self.block_out - dropped);
        for (channel, window) in self.windows.iter_mut().enumerate() {
            window.drain(..self.block_in);
            append_channel(window, block, channel, channels);
            let converted = self.transform.run(window);
            let ready = &converted[converted.len() - self.lookahead - frames..][..frames];
            if channels == 1 {
                output.extend_from_slice(ready);
            } else {
                output.resize(start + frames * channels, 0.0);
                for (frame, &sample) in output[start..].chunks_exact_mut(channels).zip(ready) {
                    frame[channel] = sample;
                }
            }
        }
    }

    fn reset(&mut self) {
        self.windows.iter_mut().for_each(|window| window.fill(0.0));
        self.lead_in = self.lookahead;
    }
}

/// Converts one channel's window, taken as periodic. Each two real samples travel as one complex
/// number, which halves the FFTs.
struct Transform {
    forward: Arc<dyn Fft<f32>>,
    inverse: Arc<dyn Fft<f32>>,
    /// From the pairs' spectrum to the samples', for only the bins that are kept, and filtered.
    unpack: Mirror,
    /// From the samples' spectrum to the pairs', at the new length.
    pack: Mirror,
    pairs_in: Vec<Complex32>,
    spectrum: Vec<Complex32>,
    pairs_out: Vec<Complex32>,
    scratch: Vec<Complex32>,
}

impl Transform {
    fn new(pairs_in: usize, pairs_out: usize) -> Self {
        let mut planner = FftPlanner::new();
        let forward = planner.plan_fft_forward(pairs_in);
        let inverse = planner.plan_fft_inverse(pairs_out);
        let scratch = forward.get_inplace_scratch_len().max(inverse.get_inplace_scratch_len());
        let twiddle = |bin, pairs| Complex64::i() * Complex64::cis(PI * bin as f64 / pairs as f64);
        let gains =
            lowpass::gains(pairs_in.min(pairs_out)).map(|gain| gain / (4 * pairs_in) as f64);
        let zeros = |len| vec![Complex32::ZERO; len];
        Self {
            forward,
            inverse,
            unpack: Mirror::new(
                gains.enumerate().map(|(bin, gain)| (gain, twiddle(bin, pairs_in).conj())),
            ),
            pack: Mirror::new((0..pairs_out).map(|bin| (1.0, twiddle(bin, pairs_out)))),
            pairs_in: zeros(pairs_in + 1),
            spectrum: zeros(pairs_out + 1),
            pairs_out: zeros(pairs_out),
            scratch: zeros(scratch),
        }
    }

    fn run(&mut self, window: &[f32]) -> &[f32] {
        let Self { pairs_in, spectrum, pairs_out, scratch, .. } = self;
        let len = self.forward.len();
        // Copying and transforming in place is quicker than transforming out of place.
        pairs_in[..len].copy_from_slice(cast_slice(window));
        self.forward.process_with_scratch(&mut pairs_in[..len], scratch);
        // The spectrum is periodic, so bin 0 is its own mirror image.
        pairs_in[len] = pairs_in[0];
        blend(&self.unpack, pairs_in, spectrum);
        blend(&self.pack, spectrum, pairs_out);
        self.inverse.process_with_scratch(pairs_out, scratch);
        cast_slice(pairs_out)
    }
}

/// Blends each bin `a` with the conjugate `b` of its mirror image: `gain × (a + b + twiddle × (a − b))`.
struct Mirror {
    // Kept apart, which spares the vectorised loop from shuffling them.
    gains: Vec<f32>,
    reals: Vec<f32>,
    imaginaries: Vec<f32>,
}

impl Mirror {
    fn new(weights: impl Iterator<Item = (f64, Complex64)>) -> Self {
        let (gains, reals, imaginaries) = weights
            .map(|(gain, twiddle)| (gain, gain * twiddle))
            .map(|(gain, twiddle)| (gain as f32, twiddle.re as f32, twiddle.im as f32))
            .collect();
        Self { gains, reals, imaginaries }
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn blend(mirror: &Mirror, source: &[Complex32], target: &mut [Complex32]) {
    let bins = source.iter().zip(source.iter().rev());
    let weights = mirror.gains.iter().zip(mirror.reals.iter().zip(&mirror.imaginaries));
    for (target, ((a, b), (gain, (&re, &im)))) in target.iter_mut().zip(bins.zip(weights)) {
        *target = (a + b.conj()) * gain + (a - b.conj()) * Complex32::new(re, im);
    }
}

/// Even, so that the samples pair up, and with no prime factor above 5.
fn is_quick_to_transform(length: usize) -> bool {
    let odd_part = length >> length.trailing_zeros();
    length.is_multiple_of(2) && (15_u64.pow(9)).is_multiple_of(odd_part as u64)
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
