use super::Spec;
use super::container::{check_signature, id3_len};
use crate::{Error, Result, pcm};

const FILE_HEADER_LEN: usize = 12;
const CHUNK_HEADER_LEN: usize = 8;
/// The part of RF64's `ds64` chunk that holds the sizes of the file and of its audio.
const DS64_LEN: usize = 16;
/// Data sizes that recorders leave when they write to a pipe and cannot go back.
const UNKNOWN_SIZES: [u32; 3] = [0x7FFF_FFFF, 0x8000_0000, 0xFFFF_FFFF];
/// SoX's, which it rounds down to whole frames.
const SOX_UNKNOWN_SIZES: std::ops::RangeInclusive<u32> = 0x7FFF_EF00..=0x7FFF_F000;

/// The part of the header that is being gathered.
#[derive(Clone, Copy)]
enum Part {
    FileHeader,
    ChunkHeader,
    Format,
    Ds64,
}

enum State {
    /// Gathers `len` bytes of `part`. The chunk has `unread` more, which are of no use.
    Gather {
        part: Part,
        len: usize,
        unread: u64,
    },
    Skip {
        remaining: u64,
    },
    SkipId3 {
        remaining: u64,
    },
    Audio {
        remaining: u64,
        decoder: pcm::Decoder,
    },
}

const START: State = State::Gather { part: Part::FileHeader, len: FILE_HEADER_LEN, unread: 0 };

/// Parses a WAV file from bytes that are split anywhere, and allocates nothing from claimed sizes.
/// A recording that was cut short gives the whole frames that it has.
pub struct Reader {
    state: State,
    gathered: Vec<u8>,
    follows_id3: bool,
    /// Counted from the RIFF header, as far as the audio.
    position: u64,
    audio_len: u64,
    claimed_end: u64,
    rf64_data_len: Option<u64>,
    spec: Option<Spec>,
}

impl Default for Reader {
    fn default() -> Self {
        Self {
            state: START,
            gathered: Vec::new(),
            follows_id3: false,
            position: 0,
            audio_len: 0,
            claimed_end: 0,
            rf64_data_len: None,
            spec: None,
        }
    }
}

impl Reader {
    /// Known before the first sample is given.
    pub fn spec(&self) -> Option<Spec> {
        self.spec
    }

    /// Whether the bytes so far end partway through a frame.
    pub fn has_partial_frame(&self) -> bool {
        // Audio of unknown size runs on into the byte that pads it to an even length.
        let is_padding = self.audio_len.is_multiple_of(2);
        self.spec.is_some_and(|spec| self.audio_len % spec.frame_len() as u64 > is_padding.into())
    }

    pub fn push(&mut self, mut bytes: &[u8], samples: &mut Vec<f32>) -> Result<()> {
        while !bytes.is_empty() {
            match &mut self.state {
                &mut State::Gather { part, len, unread } => {
                    let piece = take(&mut bytes, &mut ((len - self.gathered.len()) as u64));
                    self.gathered.extend_from_slice(piece);
                    self.position += piece.len() as u64;
                    if self.gathered.len() == len {
                        self.state = self.parse(part, unread)?;
                        self.gathered.clear();
                    }
                }
                State::Skip { remaining: 0 } => {
                    self.state =
                        State::Gather { part: Part::ChunkHeader, len: CHUNK_HEADER_LEN, unread: 0 };
                }
                State::Skip { remaining } => {
                    self.position += take(&mut bytes, remaining).len() as u64
                }
                State::SkipId3 { remaining: 0 } => self.state = START,
                State::SkipId3 { remaining } => _ = take(&mut bytes, remaining),
                State::Audio { remaining, decoder } => {
                    let audio = take(&mut bytes, remaining);
                    decoder.push(audio, samples)?;
                    self.audio_len += audio.len() as u64;
                    break;
                }
            }
        }
        Ok(())
    }

    /// Checks that the file reached its audio.
    pub fn finish(&self) -> Result<Spec> {
        match (&self.state, self.spec) {
            (State::Audio { .. }, Some(spec)) => return Ok(spec),
            (State::Gather { part: Part::FileHeader, .. } | State::SkipId3 { .. }, _) => {
                check_signature(&self.gathered, self.follows_id3)?;
            }
            _ => {}
        }
        Err(Error::DamagedWav("it ends before its data chunk"))
    }

    fn parse(&mut self, part: Part, unread: u64) -> Result<State> {
        match part {
            Part::FileHeader => {
                let tag_len = id3_len(&self.gathered);
                if let Some(remaining) = tag_len.and_then(|len| len.checked_sub(self.position)) {
                    (self.follows_id3, self.position) = (true, 0);
                    return Ok(State::SkipId3 { remaining });
                }
                check_signature(&self.gathered, self.follows_id3)?;
                self.claimed_end = CHUNK_HEADER_LEN as u64 + u64::from(self.size_field());
            }
            Part::ChunkHeader => return self.open_chunk(),
            Part::Format => self.spec = Some(Spec::parse(&self.gathered)?),
            Part::Ds64 => {
                let len = self.gathered.as_chunks().0.get(1).copied().map(u64::from_le_bytes);
                self.rf64_data_len = len.filter(|&len| len > 0);
            }
        }
        Ok(State::Skip { remaining: unread })
    }

    fn open_chunk(&self) -> Result<State> {
        let size = self.size_field();
        let padded = u64::from(size).next_multiple_of(2);
        let gather = |part, most: usize| {
            let len = most.min(size as usize);
            State::Gather { part, len, unread: padded - len as u64 }
        };
        Ok(match &self.gathered[..4] {
            b"fmt " => gather(Part::Format, Spec::MAX_LEN),
            b"ds64" => gather(Part::Ds64, DS64_LEN),
            b"data" => {
                let spec =
                    self.spec.ok_or(Error::DamagedWav("it has no fmt chunk before its data"))?;
                let decoder = pcm::Decoder::new(spec.format, spec.channels)?;
                State::Audio { remaining: self.data_len(size), decoder }
            }
            _ => State::Skip { remaining: padded },
        })
    }

    fn data_len(&self, size: u32) -> u64 {
        // Zero is believed only where the file's own size was filled in and covers later chunks.
        let has_later_chunks = (self.position + 1..=u32::MAX.into()).contains(&self.claimed_end);
        let is_unknown = UNKNOWN_SIZES.contains(&size)
            || SOX_UNKNOWN_SIZES.contains(&size)
            || (size == 0 && !has_later_chunks);
        if is_unknown { self.rf64_data_len.unwrap_or(u64::MAX) } else { size.into() }
    }

    /// The size that follows the name in the gathered file or chunk header.
    fn size_field(&self) -> u32 {
        u32::from_le_bytes(self.gathered.as_chunks().0[1])
    }
}

/// Takes up to `wanted` bytes off the front, and counts them off it.
fn take<'a>(bytes: &mut &'a [u8], wanted: &mut u64) -> &'a [u8] {
    let (head, rest) = bytes.split_at((*wanted).min(bytes.len() as u64) as usize);
    *bytes = rest;
    *wanted -= head.len() as u64;
    head
}

pub fn decode(bytes: &[u8]) -> Result<(Spec, Vec<f32>)> {
    let mut reader = Reader::default();
    let mut samples = Vec::new();
    reader.push(bytes, &mut samples)?;
    Ok((reader.finish()?, samples))
}
