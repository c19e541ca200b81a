use super::container::{check_signature, id3_len};
use super::{Spec, chunk};
use crate::{Error, Result, pcm};

const FILE_HEADER_LEN: usize = 12;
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
        /// The bytes that the file claims after `remaining`: more audio, unless a chunk is there.
        surplus: u64,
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
    follows_odd_chunk: bool,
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
            follows_odd_chunk: false,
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
        self.spec.is_some_and(|spec| !is_whole_frames(self.audio_len, spec))
    }

    pub fn push(&mut self, mut bytes: &[u8], samples: &mut Vec<f32>) -> Result<()> {
        while !bytes.is_empty() {
            match &mut self.state {
                &mut State::Gather { part, len, unread } => {
                    let piece = take(&mut bytes, &mut ((len - self.gathered.len()) as u64));
                    self.gathered.extend_from_slice(piece);
                    self.position += piece.len() as u64;
                    if self.gathered.len() < len {
                        break;
                    }
                    if matches!(part, Part::ChunkHeader) && self.take_pad() {
                        self.gathered.remove(0);
                    } else {
                        self.state = self.parse(part, unread)?;
                        self.gathered.clear();
                    }
                }
                State::Skip { remaining: 0 } => {
                    self.state = State::Gather {
                        part: Part::ChunkHeader,
                        len: chunk::HEADER_LEN,
                        unread: 0,
                    };
                }
                State::Skip { remaining } => {
                    self.position += take(&mut bytes, remaining).len() as u64
                }
                State::SkipId3 { remaining: 0 } => self.state = START,
                State::SkipId3 { remaining } => _ = take(&mut bytes, remaining),
                State::Audio { remaining: 0, surplus: 0, .. } => break,
                State::Audio { remaining: remaining @ 0, surplus, decoder } => {
                    let len = (*surplus).min(1 + chunk::HEADER_LEN as u64);
                    let mut wanted = len - self.gathered.len() as u64;
                    self.gathered.extend_from_slice(take(&mut bytes, &mut wanted));
                    if wanted > 0 {
                        break;
                    }
                    if !chunk::follows(&self.gathered, *surplus) {
                        decoder.push(&self.gathered, samples)?;
                        self.audio_len += len;
                        *remaining = *surplus - len;
                    }
                    *surplus = 0;
                }
                State::Audio { remaining, decoder, .. } => {
                    let audio = take(&mut bytes, remaining);
                    decoder.push(audio, samples)?;
                    self.audio_len += audio.len() as u64;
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
                self.claimed_end = chunk::HEADER_LEN as u64 + u64::from(self.size_field());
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

    /// Whether the first of the bytes gathered as a chunk's header pads the chunk before.
    fn take_pad(&mut self) -> bool {
        let room = self.claimed_end.saturating_sub(self.position - chunk::HEADER_LEN as u64);
        std::mem::take(&mut self.follows_odd_chunk) && chunk::starts_with_pad(&self.gathered, room)
    }

    fn open_chunk(&mut self) -> Result<State> {
        let size = self.size_field();
        self.follows_odd_chunk = !size.is_multiple_of(2);
        let gather = |part, most: usize| {
            let len = most.min(size as usize);
            State::Gather { part, len, unread: u64::from(size) - len as u64 }
        };
        Ok(match &self.gathered[..4] {
            b"fmt " => gather(Part::Format, Spec::MAX_LEN),
            b"ds64" => gather(Part::Ds64, DS64_LEN),
            b"data" => {
                let spec =
                    self.spec.ok_or(Error::DamagedWav("it has no fmt chunk before its data"))?;
                let decoder = pcm::Decoder::new(spec.format, spec.channels)?;
                let (remaining, surplus) = self.data_extent(size, spec);
                State::Audio { remaining, surplus, decoder }
            }
            _ => State::Skip { remaining: size.into() },
        })
    }

    /// Gives how many bytes are surely audio, and how many more may be, if `size` is too small.
    fn data_extent(&self, size: u32, spec: Spec) -> (u64, u64) {
        let is_end_known = self.claimed_end <= u32::MAX.into();
        let room = if is_end_known { self.claimed_end.saturating_sub(self.position) } else { 0 };
        let is_unknown = UNKNOWN_SIZES.contains(&size)
            || SOX_UNKNOWN_SIZES.contains(&size)
            || (size == 0 && room == 0);
        if is_unknown {
            return (self.rf64_data_len.unwrap_or(u64::MAX), 0);
        }
        let size = u64::from(size);
        let may_go_on =
            room > size.next_multiple_of(2) && (size == 0 || is_whole_frames(room, spec));
        (size, if may_go_on { room - size } else { 0 })
    }

    /// The size that follows the name in the gathered file or chunk header.
    fn size_field(&self) -> u32 {
        u32::from_le_bytes(self.gathered.as_chunks().0[1])
    }
}

/// Audio of unknown size runs on into the byte that pads it to an even length.
fn is_whole_frames(len: u64, spec: Spec) -> bool {
    len % spec.frame_len() as u64 <= len.is_multiple_of(2).into()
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
