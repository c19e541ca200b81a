use napi::bindgen_prelude::{Float32Array, Float32ArraySlice};
use napi::{Env, Result};
use napi_derive::napi;
use ohkits_audio::resample as rates;

use crate::invalid_argument;

#[napi]
pub struct Resampler(rates::Resampler);

#[napi]
impl Resampler {
    #[napi(constructor, catch_unwind)]
    pub fn new(from: u32, to: u32, channels: u32) -> Result<Self> {
        rates::Resampler::new(from, to, channels as usize).map(Self).map_err(invalid_argument)
    }

    // Copied, since an external buffer costs more than a short chunk does, and is only freed
    // when the event loop turns.
    #[napi(catch_unwind, ts_return_type = "Float32Array")]
    pub fn push<'env>(
        &mut self,
        env: &'env Env,
        samples: &[f32],
    ) -> Result<Float32ArraySlice<'env>> {
        let mut output = Vec::new();
        self.0.push(samples, &mut output);
        Float32ArraySlice::copy_from(env, output)
    }

    #[napi(catch_unwind)]
    pub fn finish(&mut self) -> Result<Float32Array> {
        let mut output = Vec::new();
        self.0.finish(&mut output).map_err(invalid_argument)?;
        Ok(output.into())
    }
}

#[napi(catch_unwind)]
pub fn resample(samples: &[f32], from: u32, to: u32, channels: u32) -> Result<Float32Array> {
    Ok(rates::resample(samples, from, to, channels as usize).map_err(invalid_argument)?.into())
}
