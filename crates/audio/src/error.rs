use std::ops::RangeInclusive;

// The resampler's memory grows with both, so a damaged header must not choose them freely.
const SAMPLE_RATES: RangeInclusive<u32> = 1_000..=384_000;
const CHANNELS: RangeInclusive<usize> = 1..=32;
/// What an adjustable resampler's output can be scaled by.
pub(crate) const RATIOS: RangeInclusive<f64> = 0.9..=1.1;
/// Below this, no filter worth having fits in 10 ms.
pub(crate) const LOWEST_LOW_LATENCY_RATE: u32 = 8_000;
/// The most items that a typed array has in Node 20.
const MAX_OUTPUT_LEN: u64 = u32::MAX as u64;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("the sample rate must be from {} to {} Hz, not {rate}", SAMPLE_RATES.start(), SAMPLE_RATES.end())]
    SampleRate { rate: u32 },
    #[error("there must be {} to {} channels, not {channels}", CHANNELS.start(), CHANNELS.end())]
    Channels { channels: usize },
    #[error("the ratio must be from {} to {}", RATIOS.start(), RATIOS.end())]
    Ratio,
    #[error("the ratio is fixed: pass `adjustable: true` to change it")]
    NotAdjustable,
    #[error("low latency needs rates of at least {LOWEST_LOW_LATENCY_RATE} Hz, not {rate}")]
    LowLatencyRate { rate: u32 },
    #[error("unknown sample format {0:?}")]
    UnknownFormat(String),
    #[error("the samples end partway through a frame of {0} channels")]
    PartialFrame(usize),
    #[error("the bytes end partway through a sample of {0} bytes")]
    PartialSample(usize),
    #[error("not a WAV file: {0}")]
    NotWav(&'static str),
    #[error("this is {0}, not WAV: convert it first")]
    OtherContainer(&'static str),
    #[error("damaged WAV file: {0}")]
    DamagedWav(&'static str),
    #[error(
        "this WAV file holds {0}; only 8- to 32-bit integer and 32- or 64-bit float PCM is read"
    )]
    UnsupportedEncoding(String),
    #[error("a WAV file cannot hold more than 4 GiB")]
    WavTooLong,
    #[error("there is no room for {bytes} bytes of audio: convert it in pieces, or as a stream")]
    TooLarge { bytes: u64 },
}

/// Makes room for `more` items. Growing without it would abort the process when memory is short.
pub(crate) fn reserve<T>(output: &mut Vec<T>, more: u64) -> Result<()> {
    if more <= MAX_OUTPUT_LEN && output.try_reserve(more as usize).is_ok() {
        Ok(())
    } else {
        Err(Error::TooLarge { bytes: more.saturating_mul(size_of::<T>() as u64) })
    }
}

pub(crate) fn check_rate(rate: u32) -> Result<()> {
    if SAMPLE_RATES.contains(&rate) { Ok(()) } else { Err(Error::SampleRate { rate }) }
}

pub(crate) fn check_channels(channels: usize) -> Result<()> {
    if CHANNELS.contains(&channels) { Ok(()) } else { Err(Error::Channels { channels }) }
}

pub(crate) fn check_whole_frames(samples: usize, channels: usize) -> Result<()> {
    check_channels(channels)?;
    if samples.is_multiple_of(channels) { Ok(()) } else { Err(Error::PartialFrame(channels)) }
}
