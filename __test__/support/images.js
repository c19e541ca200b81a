import { image } from 'ohkits/ImageKit'

/** An opaque image whose red channel counts its pixels from 1. */
export function numbered(width, height) {
  const rgba = Uint8Array.from(
    { length: width * height * 4 },
    (_, at) => [at / 4 + 1, 0, 0, 255][at % 4],
  )
  return image.createPixelMapSync(rgba.buffer, {
    size: { width, height },
    editable: true,
    srcPixelFormat: image.PixelMapFormat.RGBA_8888,
  })
}

export const encoded = async (pixelMap, format) =>
  Buffer.from(await image.createImagePacker().packToData(pixelMap, { format, quality: 95 }))
