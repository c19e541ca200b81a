import * as v from 'valibot'

import { complete } from '../../device/stand-ins.js'
import { integer } from '../../util/validate.js'
import { MessageSequence } from '../ipc/message-sequence.js'
import {
  type Bitmap,
  crop,
  flip,
  premultiply,
  region,
  requireInside,
  resize,
  rotate,
  scaleColours,
  type Size,
  size,
  translate,
  unpremultiply,
} from './bitmap.js'
import { AlphaType, AntiAliasingLevel, PixelMapFormat } from './enums.js'
import { api as image, failure, invalidChange } from './errors.js'
import { layoutOf, readAs, writeAs } from './formats.js'

const api = image.with({ badArguments: 'reject', argumentError: invalidChange })

export const buffer = v.instance(ArrayBuffer)
const amount = v.pipe(v.number(), v.finite())
const level = v.optional(v.enum(AntiAliasingLevel), AntiAliasingLevel.NONE)
const area = v.object({
  pixels: buffer,
  offset: integer(0, 2 ** 31),
  stride: integer(1, 2 ** 31),
  region,
})

const marshalled = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    size,
    traits: v.object({
      density: v.number(),
      pixelFormat: v.enum(PixelMapFormat),
      alphaType: v.enum(AlphaType),
      mimeType: v.string(),
      isEditable: v.boolean(),
    }),
  }),
)

export interface ImageInfo {
  size: Size
  density: number
  stride: number
  pixelFormat: PixelMapFormat
  alphaType: AlphaType
  mimeType: string
  isHdr: boolean
}

export interface Traits extends Pick<
  ImageInfo,
  'density' | 'pixelFormat' | 'alphaType' | 'mimeType'
> {
  isEditable: boolean
}

const DEFAULTS: Traits = {
  density: 0,
  pixelFormat: PixelMapFormat.RGBA_8888,
  alphaType: AlphaType.PREMUL,
  mimeType: '',
  isEditable: false,
}

export class PixelMap {
  readonly isStrideAlignment = false
  readonly #traits: Traits
  /** Premultiplied if its alpha type says so. Absent once it is released. */
  #stored: Bitmap | undefined

  /** @internal From pixels with straight alpha. */
  constructor(bitmap: Bitmap, traits: Partial<Traits> = {}) {
    this.#traits = { ...DEFAULTS, ...traits }
    layoutOf(this.#traits.pixelFormat)
    this.#stored = this.#fromStraight(bitmap)
  }

  get isEditable(): boolean {
    return this.#traits.isEditable
  }

  /** @internal */
  get isReleased(): boolean {
    return this.#stored === undefined
  }

  /** @internal With straight alpha. */
  get straight(): Bitmap {
    return this.#toStraight(this.#bitmap)
  }

  getBytesNumberPerRow(): number {
    return this.#bitmap.width * layoutOf(this.#traits.pixelFormat).bytes
  }
  getPixelBytesNumber(): number {
    return this.getBytesNumberPerRow() * this.#bitmap.height
  }
  getDensity(): number {
    return this.#traits.density
  }
  isSupportAlpha(): boolean {
    return this.#traits.alphaType !== AlphaType.OPAQUE
  }

  setDensity(density: number): void {
    ;[this.#traits.density] = api.parse('setDensity', [amount], [density])
  }

  setAlphaAble(hasAlpha: boolean): void {
    api.parse('setAlphaAble', [v.boolean()], [hasAlpha])
    if (hasAlpha !== this.isSupportAlpha())
      this.#traits.alphaType = hasAlpha ? AlphaType.PREMUL : AlphaType.OPAQUE
  }

  readonly #info = api.operation('getImageInfo', [], (): ImageInfo => {
    const { width, height } = this.#bitmap
    const { density, pixelFormat, alphaType, mimeType } = this.#traits
    return {
      size: { width, height },
      stride: this.getBytesNumberPerRow(),
      density,
      pixelFormat,
      alphaType,
      mimeType,
      isHdr: false,
    }
  })
  getImageInfo = this.#info.async
  getImageInfoSync = this.#info.sync

  readonly #readAll = api.operation('readPixelsToBuffer', [buffer], (_, out) =>
    writeAs(this.#traits.pixelFormat, this.#bitmap, out),
  )
  readPixelsToBuffer = this.#readAll.async
  readPixelsToBufferSync = this.#readAll.sync

  readonly #writeAll = api.operation('writeBufferToPixels', [buffer], (_, data) => {
    this.#stored = readAs(this.#traits.pixelFormat, this.#editable, data)
  })
  writeBufferToPixels = this.#writeAll.async
  writeBufferToPixelsSync = this.#writeAll.sync

  /** An area is always BGRA with straight alpha, as on the platform. */
  readonly #read = api.operation('readPixels', [area], (_, { pixels, region, ...rows }) =>
    writeAs(PixelMapFormat.BGRA_8888, this.#toStraight(crop(this.#bitmap, region)), pixels, rows),
  )
  readPixels = this.#read.async
  readPixelsSync = this.#read.sync

  readonly #write = api.operation('writePixels', [area], (_, { pixels, region, ...rows }) => {
    const target = this.#editable
    requireInside(target, region)
    const patch = this.#fromStraight(readAs(PixelMapFormat.BGRA_8888, region.size, pixels, rows))
    const rowBytes = patch.width * 4
    for (let y = 0; y < patch.height; y++)
      target.pixels.set(
        patch.pixels.subarray(y * rowBytes, (y + 1) * rowBytes),
        ((region.y + y) * target.width + region.x) * 4,
      )
  })
  writePixels = this.#write.async
  writePixelsSync = this.#write.sync

  readonly #scale = api.operation('scale', [amount, amount, level], (_, x, y, smoothing) =>
    this.#become(this.#scaled(x, y, smoothing)),
  )
  scale = this.#scale.async
  scaleSync = this.#scale.sync

  readonly #crop = api.operation('crop', [region], (_, part) =>
    this.#become(crop(this.#bitmap, part)),
  )
  crop = this.#crop.async
  cropSync = this.#crop.sync

  readonly #rotate = api.operation('rotate', [amount], (_, degrees) =>
    this.#become(rotate(this.#bitmap, degrees)),
  )
  rotate = this.#rotate.async
  rotateSync = this.#rotate.sync

  readonly #flip = api.operation('flip', [v.boolean(), v.boolean()], (_, ...axes) =>
    this.#become(flip(this.#bitmap, ...axes)),
  )
  flip = this.#flip.async
  flipSync = this.#flip.sync

  readonly #translate = api.operation('translate', [amount, amount], (_, x, y) =>
    this.#become(translate(this.#bitmap, x, y)),
  )
  translate = this.#translate.async
  translateSync = this.#translate.sync

  readonly #opacity = api.operation(
    'opacity',
    [v.pipe(v.number(), v.gtValue(0), v.maxValue(1))],
    (_, rate) => {
      const isPremultiplied = this.#traits.alphaType === AlphaType.PREMUL
      const faded = scaleColours(this.#bitmap, (alpha) =>
        isPremultiplied && alpha > 0 ? (255 * rate) / alpha : 1,
      )
      for (let at = 3; at < faded.pixels.length; at += 4) faded.pixels[at] = Math.round(255 * rate)
      this.#become(faded)
    },
  )
  opacity = this.#opacity.async
  opacitySync = this.#opacity.sync

  readonly #alpha = api.operation('createAlphaPixelmap', [], () =>
    this.#copy(this.#bitmap, { pixelFormat: PixelMapFormat.ALPHA_8 }),
  )
  createAlphaPixelmap = this.#alpha.async
  createAlphaPixelmapSync = this.#alpha.sync

  readonly #clone = api.operation('clone', [], () => this.#copy(this.#bitmap))
  clone = this.#clone.async
  cloneSync = this.#clone.sync

  readonly #scaledCopy = api.operation(
    'createScaledPixelMap',
    [amount, amount, level],
    (_, ...args) => this.#copy(this.#scaled(...args)),
  )
  createScaledPixelMap = this.#scaledCopy.async
  createScaledPixelMapSync = this.#scaledCopy.sync

  convertPixelFormat = api.operation(
    'convertPixelFormat',
    [v.enum(PixelMapFormat)],
    (_, format) => {
      layoutOf(format)
      this.#traits.pixelFormat = format
    },
  ).async

  marshalling(sequence: MessageSequence): void {
    const { width, height, pixels } = this.#bitmap
    sequence.writeString(JSON.stringify({ size: { width, height }, traits: this.#traits }))
    sequence.writeRawDataBuffer(pixels.slice().buffer, pixels.length)
  }

  unmarshalling = api.operation('unmarshalling', [v.instance(MessageSequence)], (_, sequence) =>
    PixelMap.read(sequence),
  ).async

  /** @internal What `marshalling` wrote. */
  static read(sequence: MessageSequence): PixelMap {
    const header = v.safeParse(marshalled, sequence.readString())
    if (!header.success) throw failure('invalid', 'What comes next in the sequence is no PixelMap.')
    const { size, traits } = header.output
    return PixelMap.#asStored(
      { ...size, pixels: new Uint8Array(sequence.readRawDataBuffer(size.width * size.height * 4)) },
      traits,
    )
  }

  release = api.operation('release', [], () => {
    this.#stored = undefined
  }).async

  get #bitmap(): Bitmap {
    if (this.#stored) return this.#stored
    throw failure('released', 'Resource unavailable. The PixelMap has been released.')
  }

  get #editable(): Bitmap {
    if (this.isEditable) return this.#bitmap
    throw failure('readOnly', 'The PixelMap is not editable.')
  }

  #become(bitmap: Bitmap): void {
    this.#stored = bitmap
  }
  #fromStraight(bitmap: Bitmap): Bitmap {
    return this.#traits.alphaType === AlphaType.PREMUL ? premultiply(bitmap) : bitmap
  }
  #toStraight(bitmap: Bitmap): Bitmap {
    return this.#traits.alphaType === AlphaType.PREMUL ? unpremultiply(bitmap) : bitmap
  }

  #scaled(x: number, y: number, smoothing: AntiAliasingLevel): Bitmap {
    const source = x < 0 || y < 0 ? flip(this.#bitmap, x < 0, y < 0) : this.#bitmap
    return resize(
      source,
      {
        width: Math.round(source.width * Math.abs(x)),
        height: Math.round(source.height * Math.abs(y)),
      },
      smoothing !== AntiAliasingLevel.NONE,
    )
  }

  #copy(bitmap: Bitmap, changes: Partial<Traits> = {}): PixelMap {
    return PixelMap.#asStored(
      { ...bitmap, pixels: bitmap.pixels.slice() },
      { ...this.#traits, ...changes },
    )
  }

  /** From pixels that are already as their alpha type says. */
  static #asStored(bitmap: Bitmap, traits: Traits): PixelMap {
    const made = new PixelMap(bitmap, { ...traits, alphaType: AlphaType.UNPREMUL })
    made.#traits.alphaType = traits.alphaType
    return made
  }
}

complete(PixelMap.prototype, '@ohos.multimedia.image#image.PixelMap')
