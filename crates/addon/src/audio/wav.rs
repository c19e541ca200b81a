use napi::bindgen_prelude::{Buffer, Float32Array};
use napi::{Env, Result};
use napi_derive::napi;
use ohkits_audio::wav;

use super::converted;
use crate::error::invalid_argument;

#[napi(object)]
pub struct WavSpec {
    pub sample_rate: u32,
    pub channels: u32,
    pub format: String,
}

impl WavSpec {
    fn parse(&self) -> Result<wav::Spec> {
        let format = self.format.parse().map_err(invalid_argument)?;
        Ok(wav::Spec { sample_rate: self.sample_rate, channels: self.channels as usize, format })
    }
}

#[napi]
#[derive(Default)]
pub struct WavReader(wav::Reader);

#[napi]
impl WavReader {
    #[napi(constructor, catch_unwind)]
    pub fn new() -> Self {
        Self::default()
    }

    #[napi(catch_unwind)]
    pub fn push(&mut self, env: &Env, bytes: &[u8]) -> Result<Float32Array> {
        let mut samples = Vec::new();
        converted(env, self.0.push(bytes, &mut samples))?;
        Ok(samples.into())
    }

    #[napi(catch_unwind)]
    pub fn has_partial_frame(&self) -> bool {
        self.0.has_partial_frame()
    }

    #[napi(catch_unwind)]
    pub fn finish(&self) -> Result<WavSpec> {
        let wav::Spec { sample_rate, channels, format } =
            self.0.finish().map_err(invalid_argument)?;
        Ok(WavSpec { sample_rate, channels: channels as u32, format: format.name().to_owned() })
    }
}

#[napi(catch_unwind)]
pub fn encode_wav(env: &Env, samples: &[f32], spec: WavSpec) -> Result<Buffer> {
    Ok(converted(env, wav::encode(samples, spec.parse()?))?.into())
}

#[napi(catch_unwind)]
pub fn wav_header(spec: WavSpec, frames: Option<u32>) -> Result<Buffer> {
    Ok(wav::header(spec.parse()?, frames.map(u64::from)).map_err(invalid_argument)?.into())
}
