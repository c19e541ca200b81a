//! Decodes, scales and encodes images. Pixels are always 8-bit RGBA, with straight alpha.

use std::io::Cursor;

use image::codecs::jpeg::JpegEncoder;
use image::imageops::{self, FilterType};
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, Limits, Rgb, RgbImage};
pub use image::{ImageError, RgbaImage};

/// Above any phone camera's usual output. Decoded, it takes 256 MiB.
pub const MAX_PIXELS: u64 = 1 << 26;
/// Room for sixteen bits to each channel.
const MAX_DECODER_BYTES: u64 = MAX_PIXELS * 8;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the image is too large: {0} × {1} is over {MAX_PIXELS} pixels")]
    TooLarge(u32, u32),
    #[error("the image is cut short")]
    Truncated,
    #[error("the pixels do not fill the size given")]
    WrongLength,
    #[error("{0} cannot be written")]
    UnknownFormat(String),
    #[error(transparent)]
    Image(#[from] ImageError),
}

pub type Result<T> = std::result::Result<T, Error>;

/// What an image's header says. The size is as stored, before any turn.
pub struct Header {
    pub width: u32,
    pub height: u32,
    pub mime_type: &'static str,
    /// As EXIF has it, from 1 to 8.
    pub orientation: u8,
}

fn open(bytes: &[u8]) -> Result<(impl ImageDecoder, ImageFormat)> {
    let format = image::guess_format(bytes)?;
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    let mut limits = Limits::default();
    limits.max_alloc = Some(MAX_DECODER_BYTES);
    reader.limits(limits);
    Ok((reader.into_decoder()?, format))
}

fn require_within_limit(width: u32, height: u32) -> Result<()> {
    if u64::from(width) * u64::from(height) > MAX_PIXELS {
        Err(Error::TooLarge(width, height))
    } else {
        Ok(())
    }
}

/// The JPEG decoder would fill in what is missing with grey, and report nothing.
fn ends_properly(jpeg: &[u8]) -> bool {
    let mut at = 2;
    while let Some(&[0xff, marker, high, low]) = jpeg.get(at..at + 4) {
        match marker {
            0xda => return jpeg[at..].windows(2).any(|pair| pair == [0xff, 0xd9]),
            0xff => at += 1,
            _ => at += 2 + usize::from(u16::from_be_bytes([high, low])),
        }
    }
    // Its layout is unusual, so the decoder is the judge.
    at < jpeg.len()
}

pub fn read_header(bytes: &[u8]) -> Result<Header> {
    let (mut decoder, format) = open(bytes)?;
    let (width, height) = decoder.dimensions();
    let orientation = decoder.orientation().map_or(1, |it| it.to_exif());
    Ok(Header { width, height, mime_type: format.to_mime_type(), orientation })
}

/// The first frame, turned upright as its EXIF orientation says.
pub fn decode(bytes: &[u8]) -> Result<RgbaImage> {
    let (mut decoder, format) = open(bytes)?;
    let (width, height) = decoder.dimensions();
    require_within_limit(width, height)?;
    if format == ImageFormat::Jpeg && !ends_properly(bytes) {
        return Err(Error::Truncated);
    }
    let orientation = decoder.orientation().ok();
    let mut image = DynamicImage::from_decoder(decoder)?;
    orientation.inspect(|&turn| image.apply_orientation(turn));
    Ok(image.into_rgba8())
}

pub fn from_pixels(width: u32, height: u32, pixels: Vec<u8>) -> Result<RgbaImage> {
    RgbaImage::from_raw(width, height, pixels).ok_or(Error::WrongLength)
}

pub fn scale(image: &RgbaImage, width: u32, height: u32, smooth: bool) -> Result<RgbaImage> {
    require_within_limit(width, height)?;
    // The filter goes through an image of the old width and the new height.
    require_within_limit(image.width(), height)?;
    Ok(imageops::resize(
        image,
        width,
        height,
        if smooth { FilterType::Triangle } else { FilterType::Nearest },
    ))
}

/// `quality` is for JPEG. PNG and WebP are written without loss.
pub fn encode(image: &RgbaImage, mime_type: &str, quality: u8) -> Result<Vec<u8>> {
    let mut out = Cursor::new(Vec::new());
    match ImageFormat::from_mime_type(mime_type) {
        Some(ImageFormat::Jpeg) => {
            let over_black = RgbImage::from_fn(image.width(), image.height(), |x, y| {
                let [color @ .., alpha] = image.get_pixel(x, y).0;
                Rgb(color.map(|channel| (u16::from(channel) * u16::from(alpha) / 255) as u8))
            });
            over_black
                .write_with_encoder(JpegEncoder::new_with_quality(&mut out, quality.max(1)))?;
        }
        Some(format @ (ImageFormat::Png | ImageFormat::WebP)) => {
            image.write_to(&mut out, format)?
        }
        _ => return Err(Error::UnknownFormat(mime_type.to_owned())),
    }
    Ok(out.into_inner())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn gradient() -> RgbaImage {
        RgbaImage::from_fn(32, 16, |x, y| image::Rgba([x as u8 * 8, y as u8 * 16, 0, 255]))
    }

    #[test]
    fn lossless_formats_keep_every_pixel() {
        for mime_type in ["image/png", "image/webp"] {
            assert_eq!(decode(&encode(&gradient(), mime_type, 0).unwrap()).unwrap(), gradient());
        }
    }

    #[test]
    fn a_file_cut_short_anywhere_is_an_error() {
        for mime_type in ["image/jpeg", "image/png"] {
            let whole = encode(&gradient(), mime_type, 90).unwrap();
            // A PNG's last bytes are checksums and an empty closing chunk.
            for length in 0..whole.len() - 24 {
                assert!(decode(&whole[..length]).is_err(), "{mime_type} of {length} bytes");
            }
        }
    }
}
