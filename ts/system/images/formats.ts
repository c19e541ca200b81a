// Pixels are kept as RGBA. These give and take them in the other layouts.

import { notBuilt } from '../../device/unbuilt.js'
import { type Bitmap, blank, type Size } from './bitmap.js'
import { PixelMapFormat } from './enums.js'
import { invalidChange } from './errors.js'

interface Layout {
  bytes: number
  pack(rgba: Uint8Array, from: number, out: Uint8Array, to: number): void
  unpack(data: Uint8Array, from: number, rgba: Uint8Array, to: number): void
}

/** A byte for each channel, in this order. Alpha, where it is left out, is opaque. */
function channels(order: string): Layout {
  const offsets = [...order].map((channel) => 'RGBA'.indexOf(channel))
  return {
    bytes: offsets.length,
    pack(rgba, from, out, to) {
      for (let at = 0; at < offsets.length; at++) out[to + at] = rgba[from + offsets[at]!]!
    },
    unpack(data, from, rgba, to) {
      rgba[to + 3] = 255
      for (let at = 0; at < offsets.length; at++) rgba[to + offsets[at]!] = data[from + at]!
    },
  }
}

const rgb565: Layout = {
  bytes: 2,
  pack(rgba, from, out, to) {
    const word = ((rgba[from]! >> 3) << 11) | ((rgba[from + 1]! >> 2) << 5) | (rgba[from + 2]! >> 3)
    out[to] = word
    out[to + 1] = word >> 8
  },
  unpack(data, from, rgba, to) {
    const word = data[from]! | (data[from + 1]! << 8)
    rgba.set(
      [
        ((word >> 11) * 255) / 31,
        (((word >> 5) & 63) * 255) / 63,
        ((word & 31) * 255) / 31,
        255,
      ].map(Math.round),
      to,
    )
  },
}

const LAYOUTS: Partial<Record<PixelMapFormat, Layout>> = {
  [PixelMapFormat.ARGB_8888]: channels('ARGB'),
  [PixelMapFormat.RGBA_8888]: channels('RGBA'),
  [PixelMapFormat.BGRA_8888]: channels('BGRA'),
  [PixelMapFormat.RGB_888]: channels('RGB'),
  [PixelMapFormat.ALPHA_8]: channels('A'),
  [PixelMapFormat.RGB_565]: rgb565,
}

export const layoutOf = (format: PixelMapFormat): Layout =>
  LAYOUTS[format] ?? notBuilt(`PixelMapFormat.${PixelMapFormat[format]}`)

/** Where rows lie in a buffer. By default they follow one another from its start. */
export interface Rows {
  offset?: number
  stride?: number
}

function eachPixel(
  { width, height }: Size,
  { bytes }: Layout,
  length: number,
  { offset = 0, stride = width * bytes }: Rows,
  visit: (inBitmap: number, inBuffer: number) => void,
): void {
  const needed = offset + stride * (height - 1) + width * bytes
  if (stride < width * bytes || length < needed)
    throw invalidChange(
      `${width} × ${height} pixels need ${needed} bytes, in rows of at least ${width * bytes}.`,
    )
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) visit((y * width + x) * 4, offset + y * stride + x * bytes)
}

export function writeAs(
  format: PixelMapFormat,
  bitmap: Bitmap,
  buffer: ArrayBuffer,
  rows: Rows = {},
): void {
  const layout = layoutOf(format)
  const out = new Uint8Array(buffer)
  eachPixel(bitmap, layout, out.length, rows, (from, to) =>
    layout.pack(bitmap.pixels, from, out, to),
  )
}

export function readAs(
  format: PixelMapFormat,
  size: Size,
  buffer: ArrayBuffer,
  rows: Rows = {},
): Bitmap {
  const layout = layoutOf(format)
  const data = new Uint8Array(buffer)
  const bitmap = blank(size)
  eachPixel(size, layout, data.length, rows, (to, from) =>
    layout.unpack(data, from, bitmap.pixels, to),
  )
  return bitmap
}
