//! Little-endian PCM bytes, to and from samples.

use std::str::FromStr;

use crate::blocks::Blocks;
use crate::error::reserve;
use crate::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    U8,
    S16,
    S24,
    S32,
    F32,
    F64,
}

impl Format {
    pub const ALL: [Self; 6] = [Self::U8, Self::S16, Self::S24, Self::S32, Self::F32, Self::F64];

    pub fn name(self) -> &'static str {
        match self {
            Self::U8 => "u8",
            Self::S16 => "s16",
            Self::S24 => "s24",
            Self::S32 => "s32",
            Self::F32 => "f32",
            Self::F64 => "f64",
        }
    }

    /// The bytes in one sample.
    pub fn width(self) -> usize {
        match self {
            Self::U8 => 1,
            Self::S16 => 2,
            Self::S24 => 3,
            Self::S32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found = Self::ALL.into_iter().find(|format| format.name() == name);
        found.ok_or_else(|| Error::UnknownFormat(name.to_owned()))
    }
}

/// Decodes bytes that are split anywhere, giving only whole frames.
pub struct Decoder {
    format: Format,
    frames: Blocks<u8>,
}

impl Decoder {
    pub fn new(format: Format, channels: usize) -> Result<Self> {
        crate::error::check_channels(channels)?;
        Ok(Self { format, frames: Blocks::new(format.width() * channels) })
    }

    pub fn push(&mut self, bytes: &[u8], samples: &mut Vec<f32>) -> Result<()> {
        reserve(samples, ((bytes.len() + self.frames.size()) / self.format.width()) as u64)?;
        self.frames.push(bytes, |frames| decode_into(frames, self.format, samples));
        Ok(())
    }
}

pub fn decode(bytes: &[u8], format: Format) -> Result<Vec<f32>> {
    if !bytes.len().is_multiple_of(format.width()) {
        return Err(Error::PartialSample(format.width()));
    }
    let mut samples = Vec::new();
    reserve(&mut samples, (bytes.len() / format.width()) as u64)?;
    decode_into(bytes, format, &mut samples);
    Ok(samples)
}

/// Appends `samples` to `bytes`. Integer formats round to nearest, clip, and write NaN as silence.
pub fn encode(samples: &[f32], format: Format, bytes: &mut Vec<u8>) -> Result<()> {
    reserve(bytes, (samples.len() * format.width()) as u64)?;
    match format {
        Format::U8 => write(samples, bytes, |s| [(quantize::<8>(s) + 128) as u8]),
        Format::S16 => write(samples, bytes, |s| (quantize::<16>(s) as i16).to_le_bytes()),
        Format::S24 => write(samples, bytes, |s| {
            let [low, middle, high, _] = quantize::<24>(s).to_le_bytes();
            [low, middle, high]
        }),
        Format::S32 => write(samples, bytes, |s| quantize::<32>(s).to_le_bytes()),
        Format::F32 => write(samples, bytes, f32::to_le_bytes),
        Format::F64 => write(samples, bytes, |s| f64::from(s).to_le_bytes()),
    }
    Ok(())
}

fn decode_into(bytes: &[u8], format: Format, samples: &mut Vec<f32>) {
    match format {
        Format::U8 => read(bytes, samples, |[byte]| normalize::<8>(i32::from(byte) - 128)),
        Format::S16 => read(bytes, samples, |b| normalize::<16>(i16::from_le_bytes(b).into())),
        Format::S24 => read(bytes, samples, |[low, middle, high]| {
            normalize::<32>(i32::from_le_bytes([0, low, middle, high]))
        }),
        Format::S32 => read(bytes, samples, |b| normalize::<32>(i32::from_le_bytes(b))),
        Format::F32 => read(bytes, samples, f32::from_le_bytes),
        Format::F64 => read(bytes, samples, |b| f64::from_le_bytes(b) as f32),
    }
}

fn read<const N: usize>(bytes: &[u8], samples: &mut Vec<f32>, convert: impl Fn([u8; N]) -> f32) {
    samples.extend(bytes.as_chunks().0.iter().copied().map(convert));
}

fn write<const N: usize>(samples: &[f32], bytes: &mut Vec<u8>, convert: impl Fn(f32) -> [u8; N]) {
    bytes.extend(samples.iter().copied().flat_map(convert));
}

fn normalize<const BITS: u32>(value: i32) -> f32 {
    value as f32 / (1u32 << (BITS - 1)) as f32
}

fn quantize<const BITS: u32>(sample: f32) -> i32 {
    let full_scale = f64::from(1u32 << (BITS - 1));
    let scaled = (f64::from(sample) * full_scale).clamp(-full_scale, full_scale - 1.0);
    // `round` is a library call on baseline x86-64; the cast truncates.
    (scaled + 0.5f64.copysign(scaled)) as i32
}
