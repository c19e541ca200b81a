//! Sample rate conversion with no delay and an exact length.

use rubato::audioadapter_buffers::direct::InterleavedSlice;
use rubato::{Fft, FixedSync, Resampler as _, WindowFunction};

use crate::Result;
use crate::blocks::Blocks;
use crate::error::{check_channels, check_rate, check_whole_frames};

/// A block is also the filter's length. Much shorter than 20 ms, it dulls the top of the band.
const BLOCKS_PER_SECOND: usize = 50;

/// Converts a stream. `n` frames in give `n × to / from` frames out, rounded to nearest.
pub struct Resampler {
    from: u32,
    to: u32,
    channels: usize,
    /// `None` when the rates are equal and samples pass through untouched.
    filter: Option<Filter>,
    blocks: Blocks<f32>,
    samples_in: u64,
    samples_out: u64,
}

impl Resampler {
    pub fn new(from: u32, to: u32, channels: usize) -> Result<Self> {
        check_rate(from)?;
        check_rate(to)?;
        check_channels(channels)?;
        let filter = (from != to).then(|| Filter::new(from as usize, to as usize, channels));
        let block_frames = filter.as_ref().map_or(1, |filter| filter.fft.fft_size_in());
        let blocks = Blocks::new(block_frames * channels);
        Ok(Self { from, to, channels, filter, blocks, samples_in: 0, samples_out: 0 })
    }

    /// Appends the frames that are ready. `samples` may end partway through a frame.
    pub fn push(&mut self, samples: &[f32], output: &mut Vec<f32>) {
        let start = output.len();
        self.blocks.push(samples, |blocks| match &mut self.filter {
            Some(filter) => filter.convert(blocks, output),
            None => output.extend_from_slice(blocks),
        });
        self.samples_in += samples.len() as u64;
        self.samples_out += (output.len() - start) as u64;
    }

    /// Appends the rest of the stream, and is then ready for another.
    /// A stream that stops partway through a frame is refused, and can still be continued.
    pub fn finish(&mut self, output: &mut Vec<f32>) -> Result<()> {
        check_whole_frames((self.samples_in % self.channels as u64) as usize, self.channels)?;
        let owed = self.converted_len(self.samples_in) - self.samples_out;
        let end = output.len() + owed as usize;
        let mut block = self.blocks.take_partial();
        if let Some(filter) = &mut self.filter {
            while output.len() < end {
                block.resize(self.blocks.size(), 0.0);
                filter.convert(&block, output);
                block.clear();
            }
            output.truncate(end);
            filter.reset();
        }
        (self.samples_in, self.samples_out) = (0, 0);
        Ok(())
    }

    fn converted_len(&self, samples: u64) -> u64 {
        let (from, to) = (u128::from(self.from), u128::from(self.to));
        let channels = self.channels as u64;
        ((u128::from(samples / channels) * to + from / 2) / from) as u64 * channels
    }
}

pub fn resample(samples: &[f32], from: u32, to: u32, channels: usize) -> Result<Vec<f32>> {
    let mut resampler = Resampler::new(from, to, channels)?;
    // Draining the filter overshoots by less than a block.
    let room = resampler.converted_len((samples.len() + resampler.blocks.size()) as u64);
    let mut output = Vec::with_capacity(room as usize);
    resampler.push(samples, &mut output);
    resampler.finish(&mut output)?;
    Ok(output)
}

/// rubato's FFT resampler, less its leading delay.
struct Filter {
    fft: Fft<f32>,
    is_primed: bool,
}

impl Filter {
    fn new(from: usize, to: usize, channels: usize) -> Self {
        // The delay is half a block, so only blocks that are even at both rates let it be cut exactly.
        let block = from.div_ceil(BLOCKS_PER_SECOND).next_multiple_of(2 * from / gcd(from, to));
        let window = WindowFunction::BlackmanHarris2;
        let fft = Fft::new_custom(from, to, block, 1, channels, window, FixedSync::Both);
        Self { fft: fft.expect("the rates and the block are not zero"), is_primed: false }
    }

    fn convert(&mut self, blocks: &[f32], output: &mut Vec<f32>) {
        const SIZED: &str = "both buffers hold one block";
        let channels = self.fft.nbr_channels();
        let (frames_in, frames_out) = (self.fft.fft_size_in(), self.fft.fft_size_out());
        for block in blocks.chunks_exact(frames_in * channels) {
            let start = output.len();
            output.resize(start + frames_out * channels, 0.0);
            let source = InterleavedSlice::new(block, channels, frames_in).expect(SIZED);
            let mut target =
                InterleavedSlice::new_mut(&mut output[start..], channels, frames_out).expect(SIZED);
            self.fft.process_into_buffer(&source, &mut target, None).expect(SIZED);
            if !self.is_primed {
                output.drain(start..start + self.fft.output_delay() * channels);
                self.is_primed = true;
            }
        }
    }

    fn reset(&mut self) {
        self.fft.reset();
        self.is_primed = false;
    }
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
