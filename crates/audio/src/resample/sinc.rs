//! rubato's sinc resampler, for rates whose frames seldom coincide, ratios that drift, and calls.
//!
//! rubato makes a short chunk at a time, and each chunk's ratio is chosen so that it ends where the
//! timeline says. That follows changes of ratio without a jump, and removes the filter's delay,
//! which is not a whole number of frames.

use rubato::audioadapter_buffers::direct::InterleavedSlice;
use rubato::{
    Adjustable, Async, FixedAsync, Resampler, SincInterpolationParameters, WindowFunction,
    calculate_cutoff,
};

use super::Filter;
use super::timeline::Timeline;

/// How far the filter extends to either side, in frames of the lower rate.
const REACH: usize = 96;
/// With a millisecond each for a block and a chunk, this keeps the lag under 10 ms.
const LOW_LATENCY_REACH_MS: usize = 7;
const WINDOW: WindowFunction = WindowFunction::BlackmanHarris2;
/// Tabulated offsets per frame of the lower rate: enough to keep the cubic's error below -135 dB.
const RESOLUTION: usize = 64;
/// The first chunk may take twice its usual input, to make up the fraction of the delay.
const MOST_STEERING: f64 = 3.0;

pub struct Sinc {
    /// In `f32`, rubato's table is too coarse for an error of -130 dB.
    rubato: Async<f64>,
    timeline: Timeline,
    block_frames: usize,
    /// The input frames by which rubato's output starts early.
    delay: f64,
    /// Input that rubato has yet to take.
    pending: Vec<f64>,
    chunk: Vec<f64>,
    /// The index of the last frame made, negative before the stream's start, and its input time.
    last_frame: i64,
    last_time: f64,
}

impl Sinc {
    pub fn new(from: usize, to: usize, channels: usize, low_latency: bool) -> Self {
        let lower = from.min(to);
        let reach =
            if low_latency { REACH.min(lower * LOW_LATENCY_REACH_MS / 1000) } else { REACH };
        let taps = (2 * reach * from).div_ceil(lower).next_multiple_of(8);
        let phases = (RESOLUTION * lower).div_ceil(from).max(4);
        let parameters = SincInterpolationParameters::new(taps, WINDOW)
            .f_cutoff(calculate_cutoff(2 * reach, WINDOW))
            .oversampling_factor(phases);
        let (ratio, frames) = (to as f64 / from as f64, to.div_ceil(1000));
        let fixed = FixedAsync::Output;
        let rubato = Async::new_sinc(ratio, MOST_STEERING, &parameters, frames, channels, fixed)
            .expect("the rates are positive");
        let mut filter = Self {
            rubato,
            timeline: Timeline::new(from, to),
            block_frames: from / 1000,
            delay: (taps / 2) as f64 - 1.0 / phases as f64,
            pending: Vec::new(),
            chunk: vec![0.0; frames * channels],
            last_frame: 0,
            last_time: 0.0,
        };
        filter.reset();
        filter
    }

    /// Fills `chunk`, unless there is too little input.
    fn make_chunk(&mut self) -> bool {
        let (channels, frames) = (self.rubato.nbr_channels(), self.rubato.output_frames_next());
        let end_frame = self.last_frame + frames as i64;
        let end_time = self.timeline.input_at(end_frame as f64);
        let ratio = frames as f64 / (end_time - self.last_time);
        self.rubato.set_resample_ratio(ratio, false).expect("the ratio is within the steering");

        let needed = self.rubato.input_frames_next();
        let Ok(input) = InterleavedSlice::new(&self.pending, channels, needed) else {
            return false;
        };
        let mut output = InterleavedSlice::new_mut(&mut self.chunk, channels, frames)
            .expect("the chunk's size is fixed");
        self.rubato.process_into_buffer(&input, &mut output, None).expect("the sizes are rubato's");
        self.pending.drain(..needed * channels);
        self.timeline.forget_before(end_frame as f64);
        (self.last_frame, self.last_time) = (end_frame, end_time);
        true
    }
}

impl Filter for Sinc {
    fn block_frames(&self) -> usize {
        self.block_frames
    }

    fn convert(&mut self, block: &[f32], output: &mut Vec<f32>) {
        self.pending.extend(block.iter().copied().map(f64::from));
        while self.make_chunk() {
            let in_stream = (self.last_frame + 1).max(0) as usize * self.rubato.nbr_channels();
            let ready = &self.chunk[self.chunk.len().saturating_sub(in_stream)..];
            output.extend(ready.iter().map(|&sample| sample as f32));
        }
    }

    /// Leads in with silence, so that a chunk ends on the stream's first frame.
    fn reset(&mut self) {
        self.rubato.reset();
        self.timeline.rewind();
        let lead_in = (self.delay * self.rubato.resample_ratio()).ceil() as usize;
        self.last_frame = -(lead_in.next_multiple_of(self.rubato.output_frames_next()) as i64);
        let silence = (-self.timeline.input_at(self.last_frame as f64) - self.delay).ceil();
        self.last_time = -self.delay - silence;
        self.pending = vec![0.0; silence as usize * self.rubato.nbr_channels()];
    }

    fn timeline(&mut self) -> Option<&mut Timeline> {
        Some(&mut self.timeline)
    }
}
