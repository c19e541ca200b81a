// Geometry on 8-bit RGBA pixels. Each function gives a new bitmap.

import * as v from 'valibot'

import { addon, type Binding } from '../../addon/index.js'
import { integer } from '../../util/validate.js'
import { failure, invalidChange, translating } from './errors.js'

/** As in `crates/image`. */
const MAX_PIXELS = 2 ** 26

export type Bitmap = Binding.Bitmap

const side = v.pipe(v.number(), v.transform(Math.trunc), integer(1, MAX_PIXELS))
export const size = v.object({ width: side, height: side })
export const region = v.object({ x: integer(0, MAX_PIXELS), y: integer(0, MAX_PIXELS), size })
export type Size = v.InferOutput<typeof size>
export type Region = v.InferOutput<typeof region>

export function blank({ width, height }: Size): Bitmap {
  if (!(width >= 1 && height >= 1)) throw invalidChange('Nothing of the image would be left.')
  if (width * height > MAX_PIXELS)
    throw failure(
      'tooLarge',
      `The image is too large: ${width} × ${height} is over ${MAX_PIXELS} pixels.`,
    )
  return { width, height, pixels: new Uint8Array(width * height * 4) }
}

const wordsOf = ({ pixels }: Bitmap) =>
  new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4)

/** Fills each pixel from the place in `source` that `at` names. Outside it, all is transparent. */
function sample(
  source: Bitmap,
  target: Size,
  at: (x: number, y: number) => [x: number, y: number],
): Bitmap {
  const result = blank(target)
  const from = wordsOf(source)
  const to = wordsOf(result)
  for (let y = 0; y < target.height; y++) {
    for (let x = 0; x < target.width; x++) {
      const [left, top] = at(x, y)
      if (left >= 0 && left < source.width && top >= 0 && top < source.height)
        to[y * target.width + x] = from[top * source.width + left]!
    }
  }
  return result
}

export function requireInside({ width, height }: Size, { x, y, size }: Region): void {
  if (x + size.width > width || y + size.height > height)
    throw invalidChange(`The region is not within ${width} × ${height}.`)
}

export function crop(source: Bitmap, area: Region): Bitmap {
  requireInside(source, area)
  return sample(source, area.size, (x, y) => [x + area.x, y + area.y])
}

export function flip(source: Bitmap, horizontally: boolean, vertically: boolean): Bitmap {
  return sample(source, source, (x, y) => [
    horizontally ? source.width - 1 - x : x,
    vertically ? source.height - 1 - y : y,
  ])
}

/** The canvas grows by as much as the picture moves. */
export function translate(source: Bitmap, right: number, down: number): Bitmap {
  const dx = Math.trunc(right)
  const dy = Math.trunc(down)
  return sample(source, { width: source.width + dx, height: source.height + dy }, (x, y) => [
    x - dx,
    y - dy,
  ])
}

/** Clockwise, on a canvas that holds all of it. */
export function rotate(source: Bitmap, degrees: number): Bitmap {
  const cos = Math.cos((degrees * Math.PI) / 180)
  const sin = Math.sin((degrees * Math.PI) / 180)
  const extent = (along: number, across: number) =>
    Math.round(Math.abs(along * cos) + Math.abs(across * sin))
  const target = {
    width: extent(source.width, source.height),
    height: extent(source.height, source.width),
  }
  return sample(source, target, (x, y) => {
    const dx = x + 0.5 - target.width / 2
    const dy = y + 0.5 - target.height / 2
    return [
      Math.floor(dx * cos + dy * sin + source.width / 2),
      Math.floor(dy * cos - dx * sin + source.height / 2),
    ]
  })
}

export function resize(source: Bitmap, { width, height }: Size, isSmooth: boolean): Bitmap {
  if (!(width >= 1 && height >= 1 && Math.max(width, height) <= MAX_PIXELS))
    throw invalidChange(`An image cannot be ${width} × ${height}.`)
  return width === source.width && height === source.height
    ? source
    : translating(() => addon().scaleImage(source, width, height, isSmooth))
}

/** Fills `target`, keeping proportions and losing the edges that stick out. */
export function cover(source: Bitmap, target: Size): Bitmap {
  const scale = Math.min(source.width / target.width, source.height / target.height)
  const width = Math.max(Math.round(target.width * scale), 1)
  const height = Math.max(Math.round(target.height * scale), 1)
  return resize(
    crop(source, {
      x: (source.width - width) >> 1,
      y: (source.height - height) >> 1,
      size: { width, height },
    }),
    target,
    true,
  )
}

/** Multiplies each colour by a factor that depends on the pixel's alpha. */
export function scaleColours(source: Bitmap, factor: (alpha: number) => number): Bitmap {
  const pixels = new Uint8ClampedArray(source.pixels)
  for (let at = 0; at < pixels.length; at += 4) {
    const by = factor(pixels[at + 3]!)
    if (by !== 1)
      for (let channel = at; channel < at + 3; channel++)
        pixels[channel] = Math.round(pixels[channel]! * by)
  }
  return { ...source, pixels: new Uint8Array(pixels.buffer) }
}

export const premultiply = (source: Bitmap): Bitmap => scaleColours(source, (alpha) => alpha / 255)
export const unpremultiply = (source: Bitmap): Bitmap =>
  scaleColours(source, (alpha) => (alpha ? 255 / alpha : 0))
