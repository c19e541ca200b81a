use napi::Result;
use napi::bindgen_prelude::{Buffer, Float32Array};
use napi_derive::napi;
use ohkits_audio::pcm;

use crate::error::invalid_argument;

#[napi(catch_unwind)]
pub fn decode_pcm(bytes: &[u8], format: String) -> Result<Float32Array> {
    let format = format.parse().map_err(invalid_argument)?;
    Ok(pcm::decode(bytes, format).map_err(invalid_argument)?.into())
}

#[napi(catch_unwind)]
pub fn encode_pcm(samples: &[f32], format: String) -> Result<Buffer> {
    let mut bytes = Vec::new();
    pcm::encode(samples, format.parse().map_err(invalid_argument)?, &mut bytes);
    Ok(bytes.into())
}

#[napi(catch_unwind)]
pub fn remix(samples: &[f32], from: u32, to: u32) -> Result<Float32Array> {
    let mixed = ohkits_audio::remix::remix(samples, from as usize, to as usize);
    Ok(mixed.map_err(invalid_argument)?.into())
}
