use napi::bindgen_prelude::{Buffer, Float32Array};
use napi::{Env, Result};
use napi_derive::napi;
use ohkits_audio::pcm;

use super::converted;
use crate::error::invalid_argument;

#[napi(catch_unwind)]
pub fn decode_pcm(env: &Env, bytes: &[u8], format: String) -> Result<Float32Array> {
    let format = format.parse().map_err(invalid_argument)?;
    Ok(converted(env, pcm::decode(bytes, format))?.into())
}

#[napi(catch_unwind)]
pub fn encode_pcm(env: &Env, samples: &[f32], format: String) -> Result<Buffer> {
    let mut bytes = Vec::new();
    let format = format.parse().map_err(invalid_argument)?;
    converted(env, pcm::encode(samples, format, &mut bytes))?;
    Ok(bytes.into())
}

#[napi(catch_unwind)]
pub fn remix(env: &Env, samples: &[f32], from: u32, to: u32) -> Result<Float32Array> {
    let mixed = ohkits_audio::remix::remix(samples, from as usize, to as usize);
    Ok(converted(env, mixed)?.into())
}
