//! Bindings of `ohkits-audio`.

pub mod pcm;
pub mod resample;
pub mod vad;
pub mod wav;
