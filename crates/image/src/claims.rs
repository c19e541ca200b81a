//! Whether a file can hold what its headers claim, found before any of it is allocated.

use image::ImageFormat;

/// Each block of 8 × 8 takes a bit at least.
const JPEG_PIXELS_PER_BYTE: u64 = 64 * 8;
/// Deflate shrinks by 1,032 to 1 at most, and a pixel takes a bit at least.
const PNG_PIXELS_PER_BYTE: u64 = 1032 * 8;
/// Each block of 16 × 16 takes a bit at least.
const LOSSY_WEBP_PIXELS_PER_BYTE: u64 = 256 * 8;
/// More than GIF's LZW or BMP's run lengths reach.
const RUN_PIXELS_PER_BYTE: u64 = 4096;
/// GIF and BMP may leave part of the canvas undrawn, so this much is believed of any file.
const UNDRAWN_PIXELS: u64 = 1 << 24;

pub fn can_hold(file: &[u8], format: ImageFormat, pixels: u64) -> bool {
    let len = file.len() as u64;
    let most = match format {
        ImageFormat::Jpeg => scans_len(file) as u64 * JPEG_PIXELS_PER_BYTE,
        ImageFormat::Png => len * PNG_PIXELS_PER_BYTE,
        ImageFormat::WebP if file.get(12..16) == Some(b"VP8 ") => len * LOSSY_WEBP_PIXELS_PER_BYTE,
        ImageFormat::Gif | ImageFormat::Bmp => UNDRAWN_PIXELS + len * RUN_PIXELS_PER_BYTE,
        // Lossless WebP holds one colour at any size in a few bytes.
        _ => u64::MAX,
    };
    pixels <= most
}

/// The WebP decoder allocates what an EXIF chunk claims before it reads any of it.
pub fn holds_its_exif(webp: &[u8]) -> bool {
    const FILE_HEADER_LEN: usize = 12;
    const FRAME_HEADER_LEN: usize = 16;
    let mut rest = webp.get(FILE_HEADER_LEN..).unwrap_or_default();
    while let Some((&[name @ .., a, b, c, d], body)) = rest.split_first_chunk::<8>() {
        let len = u32::from_le_bytes([a, b, c, d]) as usize;
        let skipped = match &name {
            b"EXIF" if len > body.len() => return false,
            // An animation's frame has chunks of its own.
            b"ANMF" => FRAME_HEADER_LEN,
            _ => len.next_multiple_of(2),
        };
        rest = body.get(skipped..).unwrap_or_default();
    }
    true
}

/// The bytes from the first scan to the end marker, or none if that is missing. The JPEG decoder
/// would fill in what is missing with grey, and report nothing.
fn scans_len(jpeg: &[u8]) -> usize {
    let mut at = 2;
    while let Some(&[0xff, marker, high, low]) = jpeg.get(at..at + 4) {
        match marker {
            0xda => {
                return jpeg[at..].windows(2).rposition(|pair| pair == [0xff, 0xd9]).unwrap_or(0);
            }
            0xff => at += 1,
            _ => at += 2 + usize::from(u16::from_be_bytes([high, low])),
        }
    }
    // Its layout is unusual, so the decoder is the judge.
    jpeg.len().saturating_sub(at)
}
