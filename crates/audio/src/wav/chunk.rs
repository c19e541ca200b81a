//! Tells a chunk's header from other bytes, where a file's sizes or padding may be wrong.

pub(super) const HEADER_LEN: usize = 8;

/// Chunks and tags that are recognised whatever size they claim.
const KNOWN_NAMES: [&[u8]; 10] =
    [b"fmt ", b"data", b"fact", b"LIST", b"JUNK", b"cue ", b"id3 ", b"RIFF", b"ID3", b"TAG"];

/// Whether the bytes after a chunk of odd size begin with its pad byte, which some writers leave
/// out and others fill with anything. The file claims `room` bytes from their start.
pub(super) fn starts_with_pad(bytes: &[u8], room: u64) -> bool {
    is_known(&bytes[1..]) || !is_header(bytes, room)
}

/// Whether a chunk begins in the first two of `bytes`, so with or without a pad byte.
pub(super) fn follows(bytes: &[u8], room: u64) -> bool {
    is_header(bytes, room) || is_header(&bytes[1..], room)
}

fn is_known(bytes: &[u8]) -> bool {
    KNOWN_NAMES.iter().any(|name| bytes.starts_with(name))
}

fn is_header(bytes: &[u8], room: u64) -> bool {
    let [name, size, ..] = bytes.as_chunks().0 else { return is_known(bytes) };
    let is_text = name[0] != b' ' && name.iter().all(|byte| (b' '..=b'~').contains(byte));
    let fits = HEADER_LEN as u64 + u64::from(u32::from_le_bytes(*size)) <= room;
    is_known(name) || (is_text && fits)
}
