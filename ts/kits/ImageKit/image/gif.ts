import { createRequire } from 'node:module'

import type { Bitmap } from '../../../addon/binding.js'

type Palette = number[][]

/** The part of gifenc that is used. It comes with no types. */
interface Gifenc {
  quantize(rgba: Uint8Array, colors: number): Palette
  applyPalette(rgba: Uint8Array, palette: Palette): Uint8Array
  GIFEncoder(): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: object): void
    finish(): void
    bytes(): Uint8Array
  }
}

export interface Frame {
  bitmap: Bitmap
  /** In hundredths of a second. */
  delay?: number | undefined
  disposal?: number | undefined
}

const MAX_SIDE = 0xffff
const COLORS = 255
const LEAST_OPAQUE = 128

/** `plays` is how often the animation runs, or 0 for ever. The first frame sets the size. */
export function encodeGif(frames: readonly Frame[], plays = 1): Uint8Array {
  const gifenc = createRequire(import.meta.url)('gifenc') as Gifenc
  const encoder = gifenc.GIFEncoder()
  const canvas = { width: MAX_SIDE, height: MAX_SIDE }
  for (const [at, { bitmap, delay = 0, disposal = 1 }] of frames.entries()) {
    const { width, height } = bitmap
    if (width > canvas.width || height > canvas.height)
      throw new RangeError(`Frame ${at + 1} is larger than ${canvas.width} × ${canvas.height}.`)
    if (at === 0) Object.assign(canvas, { width, height })
    // gifenc reads the whole buffer beneath the pixels, so they need one of their own.
    const rgba = new Uint8Array(bitmap.pixels)
    const palette = gifenc.quantize(rgba, COLORS)
    const transparentIndex = palette.length
    const indexes = gifenc
      .applyPalette(rgba, palette)
      .map((index, pixel) => ((rgba[pixel * 4 + 3] ?? 0) < LEAST_OPAQUE ? transparentIndex : index))
    encoder.writeFrame(indexes, width, height, {
      palette: [...palette, [0, 0, 0]],
      transparent: true,
      transparentIndex,
      delay: delay * 10,
      dispose: disposal,
      // The file counts the plays after the first, and gifenc takes -1 for none.
      repeat: plays === 0 ? 0 : plays - 1 || -1,
    })
  }
  encoder.finish()
  return encoder.bytes()
}
