import { readFileSync, statSync } from 'node:fs'
import * as v from 'valibot'

import { Descriptors } from '../../../device/descriptors.js'
import type { AppProcess } from '../../../device/process.js'
import { locate } from '../../../device/uris.js'
import { MessageSequence } from '../../../system/ipc/message-sequence.js'
import { blank, size } from '../../../system/images/bitmap.js'
import { AlphaType, PixelMapFormat } from '../../../system/images/enums.js'
import { api, failure } from '../../../system/images/errors.js'
import { readAs } from '../../../system/images/formats.js'
import { ImagePacker } from './packer.js'
import { buffer, PixelMap } from '../../../system/images/pixel-map.js'
import { ImageSource, MAX_IMAGE_BYTES } from '../../../system/images/source.js'

export * as default from './index.js'
export type { Region, Size } from '../../../system/images/bitmap.js'
export * from '../../../system/images/enums.js'
export { getImagePackerSupportedFormats } from './packer.js'
export type { ImagePacker, PackingOption, PackingOptionsForSequence } from './packer.js'
export type { ImageInfo, PixelMap } from '../../../system/images/pixel-map.js'
export type { DecodingOptions, ImageSource } from '../../../system/images/source.js'

const initializationOptions = v.object({
  size,
  srcPixelFormat: v.optional(v.enum(PixelMapFormat)),
  pixelFormat: v.optional(v.enum(PixelMapFormat)),
  editable: v.optional(v.boolean(), false),
  alphaType: v.optional(v.enum(AlphaType)),
})

export type InitializationOptions = v.InferInput<typeof initializationOptions>

const rawFile = v.object({ fd: v.number(), offset: v.number(), length: v.number() })
const origin = v.union([v.string(), v.number(), buffer, rawFile])

function readImageFile(file: string): Buffer {
  if (statSync(file).size > MAX_IMAGE_BYTES)
    throw failure('tooLarge', `The image is too large: its file is over ${MAX_IMAGE_BYTES} bytes.`)
  return readFileSync(file)
}

function bytesOf(caller: AppProcess, from: v.InferOutput<typeof origin>): Uint8Array {
  const ofDescriptor = (fd: number) => readImageFile(caller.local(Descriptors).get(fd).hostPath)
  if (from instanceof ArrayBuffer) return new Uint8Array(from.slice(0))
  if (typeof from === 'number') return ofDescriptor(from)
  if (typeof from === 'object')
    return ofDescriptor(from.fd).subarray(from.offset, from.offset + from.length)
  const [prefix] = /^data:image\/[\w+.-]+;base64,/.exec(from) ?? []
  return prefix
    ? Buffer.from(from.slice(prefix.length), 'base64')
    : readImageFile(locate(caller, from))
}

/** As on the platform, it gives undefined for what cannot be opened. The device's log says why. */
export const createImageSource = api.operation(
  'createImageSource',
  [origin, v.optional(v.object({ sourceDensity: v.optional(v.number()) }), {})],
  (caller, from, { sourceDensity }) => {
    try {
      return new ImageSource(bytesOf(caller, from), sourceDensity)
    } catch (error) {
      caller.device.log.warn(
        'image',
        `createImageSource gives undefined: ${(error as Error).message}`,
      )
      return undefined as unknown as ImageSource
    }
  },
).sync

export const { sync: createPixelMapSync, async: createPixelMap } = api.operation(
  'createPixelMap',
  [v.union([buffer, initializationOptions]), v.optional(initializationOptions)],
  (_, first, second) => {
    const [options] = api.parse('createPixelMap', [initializationOptions], [second ?? first])
    const bitmap =
      first instanceof ArrayBuffer
        ? readAs(options.srcPixelFormat || PixelMapFormat.BGRA_8888, options.size, first)
        : blank(options.size)
    return new PixelMap(bitmap, {
      isEditable: options.editable,
      pixelFormat: options.pixelFormat || PixelMapFormat.RGBA_8888,
      alphaType: options.alphaType || AlphaType.PREMUL,
    })
  },
)

export const createPixelMapFromParcel = api.operation(
  'createPixelMapFromParcel',
  [v.instance(MessageSequence)],
  (_, sequence) => PixelMap.read(sequence),
).sync

export const createImagePacker = (): ImagePacker => new ImagePacker()
