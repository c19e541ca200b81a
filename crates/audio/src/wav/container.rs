use crate::{Error, Result};

const ID3_HEADER_LEN: u64 = 10;

/// The length of the ID3v2 tag that `start` opens. Taggers put one in front of any kind of audio.
pub(super) fn id3_len(start: &[u8]) -> Option<u64> {
    let &[b'I', b'D', b'3', _, _, flags, a, b, c, d, ..] = start else { return None };
    let body = [a, b, c, d].iter().fold(0, |len, byte| len << 7 | u64::from(byte & 0x7F));
    let footer = if flags & 0x10 == 0 { 0 } else { ID3_HEADER_LEN };
    Some(ID3_HEADER_LEN + body + footer)
}

/// Checks a file's first 12 bytes, or all of a shorter file, and names what it is if not WAV.
pub(super) fn check_signature(start: &[u8], follows_id3: bool) -> Result<()> {
    let has = |offset: usize, magic: &[u8]| start.get(offset..offset + magic.len()) == Some(magic);
    if (has(0, b"RIFF") || has(0, b"RF64") || has(0, b"BW64")) && has(8, b"WAVE") {
        return Ok(());
    }
    let container = match start {
        [] if !follows_id3 => return Err(Error::NotWav("it is empty")),
        [0xFF, second, ..] if second & 0xF6 == 0xF0 => "AAC",
        [0xFF, second, ..] if second & 0xE6 == 0xE2 => "MP3",
        [0xFF, second, ..] if second & 0xE6 == 0xE4 => "MP2",
        [0x0B, 0x77, ..] => "AC-3",
        _ if has(4, b"ftyp") => "M4A or MP4",
        _ if has(0, b"OggS") => "Ogg",
        _ if has(0, b"fLaC") => "FLAC",
        _ if has(0, b"FORM") => "AIFF",
        _ if has(0, b"caff") => "CAF",
        _ if has(0, b"#!AMR") => "AMR",
        _ if has(0, b"RIFX") => "big-endian RIFX",
        _ if has(0, b"\x1A\x45\xDF\xA3") => "WebM or Matroska",
        _ if has(0, b"riff\x2E\x91") => "Wave64",
        _ if has(0, b"\x30\x26\xB2\x75") => "WMA",
        _ if has(0, b".snd") => "Sun AU",
        _ if has(0, b"wvpk") => "WavPack",
        _ if has(0, b"#!SILK") || has(1, b"#!SILK") => "SILK",
        _ if has(0, b"RIFF") && has(8, b"AVI ") => "AVI",
        _ if has(0, b"ID3") || follows_id3 => "MP3",
        _ => return Err(Error::NotWav("it does not start with a RIFF/WAVE header")),
    };
    Err(Error::OtherContainer(container))
}
