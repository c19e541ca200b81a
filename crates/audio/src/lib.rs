//! PCM, WAV, resampling and voice detection.
//!
//! Samples are interleaved `f32`, with full scale at ±1. Each stage takes its input in pieces of
//! any size and appends to the caller's buffer; what it gives never depends on the pieces.

mod blocks;
mod error;
pub mod pcm;
pub mod remix;
pub mod resample;
pub mod vad;
pub mod wav;

pub use error::{Error, Result};
