use napi::Result;
use napi::bindgen_prelude::{Buffer, Float32Array};
use napi_derive::napi;
use ohkits_audio::wav;

use crate::invalid_argument;

#[napi(object)]
pub struct WavSpec {
    pub sample_rate: u32,
    pub channels: u32,
    pub format: String,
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
    pub fn push(&mut self, bytes: &[u8]) -> Result<Float32Array> {
        let mut samples = Vec::new();
        self.0.push(bytes, &mut samples).map_err(invalid_argument)?;
        Ok(samples.into())
    }

    #[napi(catch_unwind)]
    pub fn finish(&self) -> Result<WavSpec> {
        let wav::Spec { sample_rate, channels, format } =
            self.0.finish().map_err(invalid_argument)?;
        Ok(WavSpec { sample_rate, channels: channels as u32, format: format.name().to_owned() })
    }
}

#[napi(catch_unwind)]
pub fn encode_wav(samples: &[f32], spec: WavSpec) -> Result<Buffer> {
    let spec = wav::Spec {
        sample_rate: spec.sample_rate,
        channels: spec.channels as usize,
        format: spec.format.parse().map_err(invalid_argument)?,
    };
    Ok(wav::encode(samples, spec).map_err(invalid_argument)?.into())
}
