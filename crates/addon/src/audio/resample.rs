use std::mem::take;

use napi::bindgen_prelude::{Either, Float32Array, Float32ArraySlice};
use napi::{Env, Result};
use napi_derive::napi;
use ohkits_audio::resample as rates;

use super::converted;
use crate::error::invalid_argument;

/// V8 aborts the process when it has no room for a copy.
const MOST_SAMPLES_COPIED: usize = 1 << 22;

/// Named, because the macro takes a written `&mut` for a class instance.
type Room<'env> = &'env mut [f32];

#[napi]
pub struct Resampler {
    stream: rates::Resampler,
    /// Empty between calls; kept for its capacity.
    output: Vec<f32>,
}

#[napi]
impl Resampler {
    #[napi(constructor, catch_unwind)]
    pub fn new(
        from: u32,
        to: u32,
        channels: u32,
        adjustable: bool,
        low_latency: bool,
    ) -> Result<Self> {
        let options = rates::Options { adjustable, low_latency };
        let stream = rates::Resampler::with_options(from, to, channels as usize, options)
            .map_err(invalid_argument)?;
        Ok(Self { stream, output: Vec::new() })
    }

    #[napi(catch_unwind)]
    pub fn set_ratio(&mut self, ratio: f64) -> Result<()> {
        self.stream.set_ratio(ratio).map_err(invalid_argument)
    }

    /// Writes the output to `room` and gives its length, or gives the output if it does not fit.
    #[napi(catch_unwind, ts_return_type = "number | Float32Array")]
    pub fn push<'env>(
        &mut self,
        env: &'env Env,
        samples: &[f32],
        #[napi(ts_arg_type = "Float32Array")] room: Room<'env>,
    ) -> Result<Either<u32, Float32ArraySlice<'env>>> {
        converted(env, self.stream.reserve(samples.len(), &mut self.output))?;
        self.stream.push(samples, &mut self.output);
        let Some(room) = room.get_mut(..self.output.len()) else {
            if self.output.len() > MOST_SAMPLES_COPIED {
                return Float32ArraySlice::from_data(env, take(&mut self.output)).map(Either::B);
            }
            // Copied, since an external buffer is only freed when the event loop turns.
            return Float32ArraySlice::copy_from(env, take(&mut self.output)).map(Either::B);
        };
        room.copy_from_slice(&self.output);
        self.output.clear();
        Ok(Either::A(room.len() as u32))
    }

    #[napi(catch_unwind)]
    pub fn finish(&mut self) -> Result<Float32Array> {
        let mut output = Vec::new();
        self.stream.finish(&mut output).map_err(invalid_argument)?;
        Ok(output.into())
    }
}

#[napi(catch_unwind)]
pub fn resample(
    env: &Env,
    samples: &[f32],
    from: u32,
    to: u32,
    channels: u32,
) -> Result<Float32Array> {
    Ok(converted(env, rates::resample(samples, from, to, channels as usize))?.into())
}
