use crate::error::{check_channels, check_rate};
use crate::pcm::Format;
use crate::{Error, Result};

const INTEGER: u16 = 1;
const FLOAT: u16 = 3;
const EXTENSIBLE: u16 = 0xFFFE;

/// What a `fmt ` chunk says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spec {
    pub sample_rate: u32,
    pub channels: usize,
    pub format: Format,
}

impl Spec {
    /// The length of the extensible form. Anything beyond it is a codec's own.
    pub(super) const MAX_LEN: usize = 40;

    pub(super) fn parse(chunk: &[u8]) -> Result<Self> {
        let field = |offset: usize| match chunk.get(offset..offset + 2) {
            Some(&[low, high]) => Ok(u16::from_le_bytes([low, high])),
            _ => Err(Error::DamagedWav("its fmt chunk is too short")),
        };
        let encoding = if field(0)? == EXTENSIBLE { field(24)? } else { field(0)? };
        let spec = Self {
            sample_rate: u32::from(field(4)?) | u32::from(field(6)?) << 16,
            channels: field(2)?.into(),
            format: sample_format(encoding, field(14)?)?,
        };
        spec.check()?;
        if usize::from(field(12)?) != spec.frame_len() {
            return Err(Error::DamagedWav(
                "its frame size does not fit its channels and bit depth",
            ));
        }
        Ok(spec)
    }

    pub(super) fn to_bytes(self) -> Vec<u8> {
        let is_float = self.format.is_float();
        let empty_extension: &[u8] = if is_float { &[0, 0] } else { &[] };
        [
            &(if is_float { FLOAT } else { INTEGER }).to_le_bytes()[..],
            &(self.channels as u16).to_le_bytes(),
            &self.sample_rate.to_le_bytes(),
            &(self.sample_rate * self.frame_len() as u32).to_le_bytes(),
            &(self.frame_len() as u16).to_le_bytes(),
            &(self.format.width() as u16 * 8).to_le_bytes(),
            empty_extension,
        ]
        .concat()
    }

    pub(super) fn check(self) -> Result<()> {
        check_rate(self.sample_rate)?;
        check_channels(self.channels)
    }

    pub(super) fn frame_len(self) -> usize {
        self.channels * self.format.width()
    }
}

fn sample_format(encoding: u16, bits: u16) -> Result<Format> {
    // Depths such as 12 and 20 fill the high bits of whole bytes.
    let unsupported = match (encoding, bits) {
        (INTEGER, 1..=8) => return Ok(Format::U8),
        (INTEGER, 9..=16) => return Ok(Format::S16),
        (INTEGER, 17..=24) => return Ok(Format::S24),
        (INTEGER, 25..=32) => return Ok(Format::S32),
        (FLOAT, 32) => return Ok(Format::F32),
        (FLOAT, 64) => return Ok(Format::F64),
        (INTEGER, _) => format!("{bits}-bit integers"),
        (FLOAT, _) => format!("{bits}-bit floats"),
        (0x02 | 0x11, _) => "ADPCM".to_owned(),
        (0x06, _) => "A-law".to_owned(),
        (0x07, _) => "µ-law".to_owned(),
        (0x31, _) => "GSM".to_owned(),
        (0x55, _) => "MP3".to_owned(),
        _ => format!("encoding {encoding:#06x}"),
    };
    Err(Error::UnsupportedEncoding(unsupported))
}
