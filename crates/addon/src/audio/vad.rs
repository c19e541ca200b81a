use napi::Result;
use napi_derive::napi;
use ohkits_audio::vad;

use crate::invalid_argument;

#[napi(object)]
pub struct SpeechSegment {
    pub start_ms: f64,
    pub end_ms: f64,
}

#[napi(catch_unwind)]
pub fn detect_speech(
    samples: &[f32],
    sample_rate: u32,
    channels: u32,
    pad_ms: f64,
) -> Result<Vec<SpeechSegment>> {
    let segments = vad::detect(samples, sample_rate, channels as usize, pad_ms);
    let convert = |vad::Segment { start_ms, end_ms }| SpeechSegment { start_ms, end_ms };
    Ok(segments.map_err(invalid_argument)?.into_iter().map(convert).collect())
}
