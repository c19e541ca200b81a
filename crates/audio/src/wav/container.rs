use crate::{Error, Result};

/// Checks a file's first 12 bytes, or all of a shorter file, and names what it is if not WAV.
pub(super) fn check_signature(start: &[u8]) -> Result<()> {
    let has = |offset: usize, magic: &[u8]| start.get(offset..offset + magic.len()) == Some(magic);
    if (has(0, b"RIFF") || has(0, b"RF64")) && has(8, b"WAVE") {
        return Ok(());
    }
    let container = match start {
        [] => return Err(Error::NotWav("it is empty")),
        [0xFF, second, ..] if second & 0xF6 == 0xF0 => "AAC",
        [0xFF, second, ..] if second & 0xE6 == 0xE2 => "MP3",
        _ if has(0, b"ID3") => "MP3",
        _ if has(4, b"ftyp") => "M4A or MP4",
        _ if has(0, b"OggS") => "Ogg",
        _ if has(0, b"fLaC") => "FLAC",
        _ if has(0, b"FORM") => "AIFF",
        _ if has(0, b"caff") => "CAF",
        _ if has(0, b"#!AMR") => "AMR",
        _ if has(0, b"RIFX") => "big-endian RIFX",
        _ if has(0, b"\x1A\x45\xDF\xA3") => "WebM or Matroska",
        _ => return Err(Error::NotWav("it does not start with a RIFF/WAVE header")),
    };
    Err(Error::OtherContainer(container))
}
