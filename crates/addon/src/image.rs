//! Bindings of `ohkits-image`.

use napi::bindgen_prelude::Uint8Array;
use napi::{Env, Result};
use napi_derive::napi;
use ohkits_image::RgbaImage;

use crate::background::{Promised, in_background};
use crate::error::{Failure, OrThrow};
use crate::memory::copy_of;

#[napi(object)]
pub struct ImageHeader {
    pub width: u32,
    pub height: u32,
    pub mime_type: String,
    pub orientation: u8,
}

/// RGBA pixels, row by row.
#[napi(object)]
pub struct Bitmap {
    pub width: u32,
    pub height: u32,
    pub pixels: Uint8Array,
}

impl From<RgbaImage> for Bitmap {
    fn from(image: RgbaImage) -> Self {
        Self { width: image.width(), height: image.height(), pixels: image.into_raw().into() }
    }
}

impl Bitmap {
    fn to_image(&self) -> std::result::Result<RgbaImage, Failure> {
        Ok(ohkits_image::from_pixels(self.width, self.height, copy_of(&self.pixels)?)?)
    }
}

fn decode(bytes: &[u8]) -> ohkits_image::Result<Bitmap> {
    ohkits_image::decode(bytes).map(Bitmap::from)
}

#[napi(catch_unwind)]
pub fn read_image_header(env: &Env, bytes: &[u8]) -> Result<ImageHeader> {
    let ohkits_image::Header { width, height, mime_type, orientation } =
        ohkits_image::read_header(bytes).or_throw(env)?;
    Ok(ImageHeader { width, height, mime_type: mime_type.to_owned(), orientation })
}

#[napi(catch_unwind)]
pub fn decode_image_sync(env: &Env, bytes: &[u8]) -> Result<Bitmap> {
    decode(bytes).or_throw(env)
}

#[napi(catch_unwind, ts_return_type = "Promise<Bitmap>")]
pub fn decode_image(bytes: &[u8]) -> Promised<Bitmap> {
    let bytes = copy_of(bytes);
    in_background(move || Ok(decode(&bytes?)?))
}

#[napi(catch_unwind)]
pub fn scale_image(
    env: &Env,
    bitmap: Bitmap,
    width: u32,
    height: u32,
    smooth: bool,
) -> Result<Bitmap> {
    ohkits_image::scale(&bitmap.to_image().or_throw(env)?, width, height, smooth)
        .map(Bitmap::from)
        .or_throw(env)
}

#[napi(catch_unwind, ts_return_type = "Promise<Uint8Array>")]
pub fn encode_image(
    env: &Env,
    bitmap: Bitmap,
    mime_type: String,
    quality: u8,
) -> Result<Promised<Uint8Array>> {
    let image = bitmap.to_image().or_throw(env)?;
    Ok(in_background(move || Ok(ohkits_image::encode(&image, &mime_type, quality)?.into())))
}
