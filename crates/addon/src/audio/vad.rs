use napi::bindgen_prelude::Float64ArraySlice;
use napi::{Env, Result};
use napi_derive::napi;
use ohkits_audio::vad::{self, Event};

use crate::error::{OrThrow, invalid_argument};
use crate::memory;

/// What a second's events take, with their packed copies.
const BYTES_PER_SECOND: usize = 16 << 10;

#[napi(object)]
pub struct VoiceOptions {
    pub sample_rate: u32,
    pub channels: u32,
    pub pad_ms: f64,
    pub hangover_ms: f64,
    pub threshold: f64,
}

impl VoiceOptions {
    fn detector(&self) -> Result<vad::Detector> {
        let &Self { sample_rate, channels, pad_ms, hangover_ms, threshold } = self;
        let options = vad::Options { pad_ms, hangover_ms, threshold: threshold as f32 };
        vad::Detector::new(sample_rate, channels as usize, options).map_err(invalid_argument)
    }
}

/// Gives four numbers an event: its kind (0 frame, 1 start, 2 end), its time, and two details.
#[napi]
pub struct VoiceDetector {
    options: VoiceOptions,
    detector: vad::Detector,
}

#[napi]
impl VoiceDetector {
    #[napi(constructor, catch_unwind)]
    pub fn new(options: VoiceOptions) -> Result<Self> {
        Ok(Self { detector: options.detector()?, options })
    }

    #[napi(catch_unwind, ts_return_type = "Float64Array")]
    pub fn push<'env>(
        &mut self,
        env: &'env Env,
        samples: &[f32],
    ) -> Result<Float64ArraySlice<'env>> {
        let seconds = samples.len() / (self.options.sample_rate * self.options.channels) as usize;
        memory::require(seconds * BYTES_PER_SECOND).or_throw(env)?;
        let mut events = Vec::new();
        self.detector.push(samples, &mut events);
        pack(env, events)
    }

    #[napi(catch_unwind, ts_return_type = "Float64Array")]
    pub fn finish<'env>(&mut self, env: &'env Env) -> Result<Float64ArraySlice<'env>> {
        let mut events = Vec::new();
        let detector = std::mem::replace(&mut self.detector, self.options.detector()?);
        detector.finish(&mut events).map_err(invalid_argument)?;
        pack(env, events)
    }
}

fn pack(env: &Env, events: Vec<Event>) -> Result<Float64ArraySlice<'_>> {
    let numbers = events.into_iter().flat_map(|event| match event {
        Event::Frame { time_ms, probability, rms } => {
            [0.0, time_ms, probability.into(), rms.into()]
        }
        Event::Start { time_ms } => [1.0, time_ms, 0.0, 0.0],
        Event::End(segment) => [2.0, segment.end_ms, segment.start_ms, 0.0],
    });
    Float64ArraySlice::copy_from(env, numbers.collect::<Vec<_>>())
}
