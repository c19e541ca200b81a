//! Sample rate conversion with no delay and an exact length.

mod lowpass;
mod sinc;
mod spectral;
mod timeline;

use self::sinc::Sinc;
use self::spectral::Spectral;
use self::timeline::Timeline;
use crate::blocks::Blocks;
use crate::error::{
    LOWEST_LOW_LATENCY_RATE, RATIOS, check_channels, check_rate, check_whole_frames, reserve,
};
use crate::{Error, Result};

/// Settings for live audio.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Options {
    /// Allows `set_ratio`.
    pub adjustable: bool,
    /// Holds back at most 10 ms of the stream.
    pub low_latency: bool,
}

/// A way to apply the low-pass filter. Its first output frame is at the time of the first input.
trait Filter: Send {
    fn block_frames(&self) -> usize;
    /// Takes one block, and appends the frames that it completes.
    fn convert(&mut self, block: &[f32], output: &mut Vec<f32>);
    fn reset(&mut self);
    /// `None` if the filter cannot change its ratio.
    fn timeline(&mut self) -> Option<&mut Timeline> {
        None
    }
}

fn choose_filter(from: usize, to: usize, channels: usize, options: Options) -> Box<dyn Filter> {
    let is_live = options.adjustable || options.low_latency;
    let spectral = if is_live { None } else { Spectral::new(from, to, channels) };
    match spectral {
        Some(spectral) => Box::new(spectral),
        None => Box::new(Sinc::new(from, to, channels, options.low_latency)),
    }
}

/// Converts a stream. `n` frames in give `n × to / from` frames out, rounded to nearest.
pub struct Resampler {
    from: u32,
    to: u32,
    channels: usize,
    adjustable: bool,
    /// `None` when the rates are equal for good, and samples pass through untouched.
    filter: Option<Box<dyn Filter>>,
    blocks: Blocks<f32>,
    samples_in: u64,
    samples_out: u64,
}

impl Resampler {
    pub fn new(from: u32, to: u32, channels: usize) -> Result<Self> {
        Self::with_options(from, to, channels, Options::default())
    }

    pub fn with_options(from: u32, to: u32, channels: usize, options: Options) -> Result<Self> {
        check_rate(from)?;
        check_rate(to)?;
        check_channels(channels)?;
        let Options { adjustable, low_latency } = options;
        if low_latency && from.min(to) < LOWEST_LOW_LATENCY_RATE {
            return Err(Error::LowLatencyRate { rate: from.min(to) });
        }
        let filter = (from != to || adjustable)
            .then(|| choose_filter(from as usize, to as usize, channels, options));
        let block_frames = filter.as_ref().map_or(1, |filter| filter.block_frames());
        let blocks = Blocks::new(block_frames * channels);
        Ok(Self { from, to, channels, adjustable, filter, blocks, samples_in: 0, samples_out: 0 })
    }

    /// Scales the frames that come of later input by `ratio`, in this stream and the next.
    pub fn set_ratio(&mut self, ratio: f64) -> Result<()> {
        let frames = self.frames_in();
        let timeline = self.timeline().ok_or(Error::NotAdjustable)?;
        if !RATIOS.contains(&ratio) {
            return Err(Error::Ratio);
        }
        timeline.set_ratio(frames, ratio);
        Ok(())
    }

    /// Makes room in `output` for what a `push` of so many samples can give.
    pub fn reserve(&self, samples: usize, output: &mut Vec<f32>) -> Result<()> {
        // Less than a block is left from earlier, and a filter overshoots by less than three.
        let len = self.converted_len((samples + 4 * self.blocks.size()) as u64);
        reserve(output, if self.adjustable { (len as f64 * RATIOS.end()) as u64 } else { len })
    }

    /// Appends the frames that are ready. `samples` may end partway through a frame.
    pub fn push(&mut self, samples: &[f32], output: &mut Vec<f32>) {
        let (start, size) = (output.len(), self.blocks.size());
        self.blocks.push(samples, |blocks| match &mut self.filter {
            Some(filter) => blocks.chunks(size).for_each(|block| filter.convert(block, output)),
            None => output.extend_from_slice(blocks),
        });
        self.samples_in += samples.len() as u64;
        self.samples_out += (output.len() - start) as u64;
    }

    /// Appends the rest of the stream, and is then ready for another.
    /// A stream that stops partway through a frame is refused, and can still be continued.
    pub fn finish(&mut self, output: &mut Vec<f32>) -> Result<()> {
        check_whole_frames((self.samples_in % self.channels as u64) as usize, self.channels)?;
        let frames = self.frames_in();
        let total = match self.timeline() {
            Some(timeline) => timeline.output_at(frames).round() as u64 * self.channels as u64,
            None => self.converted_len(self.samples_in),
        };
        let owed = total - self.samples_out;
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

    fn timeline(&mut self) -> Option<&mut Timeline> {
        self.filter.as_mut().filter(|_| self.adjustable)?.timeline()
    }

    fn frames_in(&self) -> f64 {
        (self.samples_in / self.channels as u64) as f64
    }

    fn converted_len(&self, samples: u64) -> u64 {
        let (from, to) = (u128::from(self.from), u128::from(self.to));
        let channels = self.channels as u64;
        ((u128::from(samples / channels) * to + from / 2) / from) as u64 * channels
    }
}

pub fn resample(samples: &[f32], from: u32, to: u32, channels: usize) -> Result<Vec<f32>> {
    let mut resampler = Resampler::new(from, to, channels)?;
    let mut output = Vec::new();
    resampler.reserve(samples.len(), &mut output)?;
    resampler.push(samples, &mut output);
    resampler.finish(&mut output)?;
    Ok(output)
}
