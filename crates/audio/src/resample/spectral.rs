//! Overlap-save conversion: transform a window, filter its spectrum, and transform that back at
//! another length. A window must span a whole number of frames at both rates.

mod transform;

use std::iter::zip;
use std::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use multiversion::multiversion;

use self::transform::Transform;
use super::Filter;
use super::lowpass::REACH;

/// Longer blocks waste less work on the overlap, but hold a stream back.
const BLOCK_MS: usize = 40;
/// 11,025 Hz meets the other common rates only this often.
const FEWEST_PERIODS_PER_SECOND: usize = 25;

pub struct Spectral {
    block_in: usize,
    block_out: usize,
    /// The output frames at the end of a window that depend on input yet to come.
    lookahead: usize,
    /// The output frames still to drop, because they precede the stream.
    lead_in: usize,
    channels: Vec<Channel>,
    transform: Transform,
}

#[derive(Clone)]
struct Channel {
    /// The end of the latest window, with which the next one starts.
    overlap: Vec<f32>,
    /// The latest window, at the new rate.
    converted: Vec<f32>,
}

impl Spectral {
    /// `None` when the rates' frames coincide too seldom for a short window.
    pub fn new(from: usize, to: usize, channels: usize) -> Option<Self> {
        // Lengths are counted in periods: the time from one coinciding frame to the next.
        let per_second = Some(gcd(from, to)).filter(|&gcd| gcd >= FEWEST_PERIODS_PER_SECOND)?;
        let (period_in, period_out) = (from / per_second, to / per_second);
        let overlap = (2 * REACH).div_ceil(period_in.min(period_out));
        let longest_block = (per_second * BLOCK_MS / 1000).max(1);
        let block_of = |window: usize| (window - overlap).min(longest_block);
        // A window longer than its block needs can be the quicker. The range holds a power of two.
        let window = (overlap + 1..=4 * (overlap + longest_block))
            .filter(|&window| is_quick_to_transform(window, [period_in, period_out]))
            .min_by(|&a, &b| (a * block_of(b)).cmp(&(b * block_of(a))))?;
        let block = block_of(window);
        let lookahead = (REACH * to).div_ceil(from.min(to));
        let channel = Channel {
            overlap: vec![0.0; (window - block) * period_in],
            converted: vec![0.0; window * period_out],
        };
        Some(Self {
            block_in: block * period_in,
            block_out: block * period_out,
            lookahead,
            lead_in: lookahead,
            channels: vec![channel; channels],
            transform: Transform::new(window * period_in / 2, window * period_out / 2),
        })
    }
}

impl Filter for Spectral {
    fn block_frames(&self) -> usize {
        self.block_in
    }

    fn convert(&mut self, block: &[f32], output: &mut Vec<f32>) {
        let channels = self.channels.len();
        for (index, Channel { overlap, converted }) in self.channels.iter_mut().enumerate() {
            let window = self.transform.window();
            let (old, new) = window.split_at_mut(overlap.len());
            old.copy_from_slice(overlap);
            extract(block, index, channels, new);
            overlap.copy_from_slice(&window[self.block_in..]);
            self.transform.run(converted);
        }
        let dropped = self.lead_in.min(self.block_out);
        self.lead_in -= dropped;
        let end = self.channels[0].converted.len() - self.lookahead;
        interleave(&self.channels, end - (self.block_out - dropped)..end, output);
    }

    fn reset(&mut self) {
        self.channels.iter_mut().for_each(|channel| channel.overlap.fill(0.0));
        self.lead_in = self.lookahead;
    }
}

/// Copies one channel out of interleaved frames. Stereo has loops of its own, which vectorise.
#[multiversion(targets("x86_64+avx2"))]
fn extract(block: &[f32], channel: usize, channels: usize, target: &mut [f32]) {
    match channels {
        1 => target.copy_from_slice(block),
        2 => {
            for (sample, &frame) in target.iter_mut().zip(cast_slice::<_, [f32; 2]>(block)) {
                *sample = if channel == 0 { frame[0] } else { frame[1] };
            }
        }
        _ => {
            for (sample, frame) in target.iter_mut().zip(block.chunks_exact(channels)) {
                *sample = frame[channel];
            }
        }
    }
}

/// Appends the channels' converted `frames`, interleaved.
#[multiversion(targets("x86_64+avx2"))]
fn interleave(channels: &[Channel], frames: Range<usize>, output: &mut Vec<f32>) {
    let ready = |channel: usize| &channels[channel].converted[frames.clone()];
    if channels.len() == 1 {
        return output.extend_from_slice(ready(0));
    }
    let start = output.len();
    output.resize(start + frames.len() * channels.len(), 0.0);
    let added = &mut output[start..];
    if channels.len() == 2 {
        for (frame, (&left, &right)) in
            cast_slice_mut(added).iter_mut().zip(zip(ready(0), ready(1)))
        {
            *frame = [left, right];
        }
    } else {
        for channel in 0..channels.len() {
            for (frame, &sample) in added.chunks_exact_mut(channels.len()).zip(ready(channel)) {
                frame[channel] = sample;
            }
        }
    }
}

/// Even, so that the samples pair up, and with no prime factor above 3. rustfft also takes twice as
/// long over twice an odd number of pairs, such as the 882 in 40 ms at 44.1 kHz.
fn is_quick_to_transform(window: usize, periods: [usize; 2]) -> bool {
    let odd_part = window >> window.trailing_zeros();
    window.is_multiple_of(2)
        && 3_usize.pow(12).is_multiple_of(odd_part)
        && periods.iter().all(|period| window * period / 2 % 4 != 2)
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
