//! Decodes, scales and encodes images. Pixels are always 8-bit RGBA, with straight alpha.

mod claims;

use std::hint::black_box;
use std::io::Cursor;

use image::codecs::jpeg::JpegEncoder;
use image::imageops::{self, FilterType};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, Limits, Rgb, RgbImage};
pub use image::{ImageError, RgbaImage};

/// Above any phone camera's usual output. Decoded, it takes 256 MiB.
pub const MAX_PIXELS: u64 = 1 << 26;
/// Room for sixteen bits to each channel.
const MAX_DECODER_BYTES: u64 = MAX_PIXELS * 8;
/// For tables, and for a frame that is larger than its canvas.
const SPARE_DECODER_BYTES: u64 = 32 << 20;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the image is too large: {0} × {1} is over {MAX_PIXELS} pixels")]
    TooLarge(u32, u32),
    #[error("there is not enough memory for the image, which needs {0} bytes")]
    OutOfMemory(u64),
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

fn allocating(bytes: u64) -> Limits {
    let mut limits = Limits::default();
    limits.max_alloc = Some(bytes);
    limits
}

fn open(bytes: &[u8]) -> Result<(impl ImageDecoder, ImageFormat)> {
    let format = image::guess_format(bytes)?;
    // A decoder may copy the file, and then its metadata.
    require_memory(2 * bytes.len() as u64)?;
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    reader.limits(allocating(MAX_DECODER_BYTES));
    Ok((reader.into_decoder()?, format))
}

fn require_within_limit(width: u32, height: u32) -> Result<()> {
    if u64::from(width) * u64::from(height) > MAX_PIXELS {
        Err(Error::TooLarge(width, height))
    } else {
        Ok(())
    }
}

/// The codecs abort the process when an allocation fails, so what they need is tried first.
fn require_memory(bytes: u64) -> Result<()> {
    let mut trial = Vec::<u8>::new();
    trial.try_reserve_exact(bytes as usize).map_err(|_| Error::OutOfMemory(bytes))?;
    black_box(&trial);
    Ok(())
}

/// Damaged metadata does not spoil the picture, which is then taken as upright.
fn orientation_of(
    decoder: &mut impl ImageDecoder,
    bytes: &[u8],
    format: ImageFormat,
) -> Orientation {
    if format == ImageFormat::WebP && !claims::holds_its_exif(bytes) {
        return Orientation::NoTransforms;
    }
    decoder.orientation().unwrap_or(Orientation::NoTransforms)
}

pub fn read_header(bytes: &[u8]) -> Result<Header> {
    let (mut decoder, format) = open(bytes)?;
    let (width, height) = decoder.dimensions();
    let orientation = orientation_of(&mut decoder, bytes, format).to_exif();
    Ok(Header { width, height, mime_type: format.to_mime_type(), orientation })
}

/// The first frame, turned upright as its EXIF orientation says.
pub fn decode(bytes: &[u8]) -> Result<RgbaImage> {
    let (mut decoder, format) = open(bytes)?;
    let (width, height) = decoder.dimensions();
    require_within_limit(width, height)?;
    if !claims::can_hold(bytes, format, u64::from(width) * u64::from(height)) {
        return Err(Error::Truncated);
    }
    // The pixels, and twice as much for a progressive JPEG's coefficients or for turned and RGBA copies.
    let rgba_bytes = u64::from(width) * u64::from(height) * 4;
    let needed = 3 * decoder.total_bytes().max(rgba_bytes) + SPARE_DECODER_BYTES;
    require_memory(needed)?;
    decoder.set_limits(allocating(needed))?;
    let orientation = orientation_of(&mut decoder, bytes, format);
    let mut image = DynamicImage::from_decoder(decoder)?;
    image.apply_orientation(orientation);
    Ok(image.into_rgba8())
}

pub fn from_pixels(width: u32, height: u32, pixels: Vec<u8>) -> Result<RgbaImage> {
    RgbaImage::from_raw(width, height, pixels).ok_or(Error::WrongLength)
}

pub fn scale(image: &RgbaImage, width: u32, height: u32, smooth: bool) -> Result<RgbaImage> {
    require_within_limit(width, height)?;
    // The filter goes through an image of the old width and the new height.
    require_within_limit(image.width(), height)?;
    // That one has four floats to a pixel.
    require_memory((16 * u64::from(image.width()) + 4 * u64::from(width)) * u64::from(height))?;
    Ok(imageops::resize(
        image,
        width,
        height,
        if smooth { FilterType::Triangle } else { FilterType::Nearest },
    ))
}

/// `quality` is for JPEG. PNG and WebP are written without loss.
pub fn encode(image: &RgbaImage, mime_type: &str, quality: u8) -> Result<Vec<u8>> {
    // A copy of the pixels, and a file that may be as large and grows by doubling.
    require_memory(4 * image.len() as u64)?;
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
