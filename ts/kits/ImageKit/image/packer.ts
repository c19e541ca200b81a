import * as v from 'valibot'

import type { Bitmap } from '../../../addon/binding.js'
import { addon } from '../../../addon/index.js'
import { BusinessError, parameterError } from '../../../device/business-error.js'
import { lenient } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import { api, failure, fromAddon } from '../../../system/images/errors.js'
import { PixelMap } from '../../../system/images/pixel-map.js'
import { ImageSource } from '../../../system/images/source.js'
import { integer } from '../../../util/validate.js'
import { writeSync } from '../../CoreFileKit/fs/index.js'
import { encodeGif } from './gif.js'

const FORMATS = ['image/gif', 'image/jpeg', 'image/png', 'image/webp']
const SEQUENCE_FAILED = 7800301
const MAX_UINT16 = 0xffff

const source = v.union([v.instance(PixelMap), v.instance(ImageSource)])
const liveSource = v.pipe(
  source,
  v.check((image) => !image.isReleased, 'The image has been released'),
)
const packingOption = v.object({
  format: v.pipe(
    v.union([v.string(), v.array(v.string())]),
    v.transform((given) => [given].flat().at(-1)?.toLowerCase() ?? ''),
    v.picklist(FORMATS),
  ),
  quality: v.pipe(v.number(), v.transform(Math.trunc), integer(0, 100)),
  bufferSize: lenient(v.pipe(v.number(), v.minValue(1))),
  desiredDynamicRange: lenient(v.number()),
  needsPackProperties: lenient(v.boolean()),
})
const sequence = v.pipe(
  v.array(v.instance(PixelMap)),
  v.nonEmpty(),
  v.check((images) => images.every((each) => !each.isReleased), 'An image has been released'),
)
const sequenceOptions = v.object({
  frameCount: integer(1, MAX_UINT16),
  delayTimeList: v.pipe(v.array(integer(1, MAX_UINT16)), v.nonEmpty()),
  disposalTypes: v.nullish(v.array(integer(0, 3)), []),
  loopCount: v.nullish(integer(0, MAX_UINT16), 1),
})
const descriptor = integer(0, 2 ** 31 - 1)

export type PackingOption = v.InferInput<typeof packingOption>
export type PackingOptionsForSequence = v.InferInput<typeof sequenceOptions>

export const getImagePackerSupportedFormats = (): string[] => [...FORMATS]

const invalid = (reason: string) => failure('invalid', `Invalid input parameter. ${reason}`)

async function pack(
  { device }: AppProcess,
  image: PixelMap | ImageSource,
  { format, quality }: v.InferOutput<typeof packingOption>,
): Promise<Uint8Array> {
  const encode = async (bitmap: Bitmap) =>
    format === 'image/gif' ? encodeGif([{ bitmap }]) : addon().encodeImage(bitmap, format, quality)
  const work = async () =>
    encode(image instanceof PixelMap ? image.straight : await image.decode()).catch(fromAddon)
  return device.clock.hold(work())
}

/** Where there are fewer images or delays than frames, the last one is repeated. */
function packSequence(images: PixelMap[], options: v.InferOutput<typeof sequenceOptions>) {
  const { frameCount, delayTimeList, disposalTypes, loopCount } = options
  const bitmaps = images.slice(0, frameCount).map((image) => image.straight)
  const frames = Array.from({ length: frameCount }, (_, at) => ({
    bitmap: (bitmaps[at] ?? bitmaps.at(-1)) as Bitmap,
    delay: delayTimeList[at] ?? delayTimeList.at(-1),
    disposal: disposalTypes[at],
  }))
  try {
    return encodeGif(frames, loopCount)
  } catch (cause) {
    const message = `Failed to encode the image. ${(cause as Error).message}`
    throw new BusinessError(SEQUENCE_FAILED, message, { cause })
  }
}

function write(fd: number, bytes: Uint8Array, refusal: (reason: string) => BusinessError): void {
  try {
    writeSync(fd, new Uint8Array(bytes).buffer)
  } catch (cause) {
    throw Object.assign(refusal(`Cannot write to fd ${fd}: ${(cause as Error).message}`), { cause })
  }
}

export class ImagePacker {
  readonly supportedFormats = getImagePackerSupportedFormats()
  #isReleased = false

  readonly #api = api.with({
    badArguments: 'reject',
    precondition: () => {
      if (this.#isReleased)
        throw failure('released', 'Resource unavailable. The ImagePacker has been released.')
    },
  })

  packToData = this.#api.operation(
    'packToData',
    [liveSource, packingOption],
    async (caller, image, option): Promise<ArrayBuffer> => {
      const bytes = await pack(caller, image, option)
      if (bytes.length > (option.bufferSize ?? Infinity))
        throw failure('tooLarge', `The image needs a bufferSize of ${bytes.length} bytes.`)
      return new Uint8Array(bytes).buffer
    },
  ).async

  packing = this.packToData

  /** Only what is no image at all gives 401 here. */
  packToFile = this.#api
    .with({
      argumentError: (reason, { type, path }) =>
        type === 'union' && path === undefined ? parameterError(reason) : invalid(reason),
    })
    .operation(
      'packToFile',
      [liveSource, descriptor, packingOption],
      async (caller, image, fd, option) => write(fd, await pack(caller, image, option), invalid),
    ).async

  packToDataFromPixelmapSequence = this.#api.operation(
    'packToDataFromPixelmapSequence',
    [sequence, sequenceOptions],
    (_, images, options): ArrayBuffer => new Uint8Array(packSequence(images, options)).buffer,
  ).async

  packToFileFromPixelmapSequence = this.#api.operation(
    'packToFileFromPixelmapSequence',
    [sequence, descriptor, sequenceOptions],
    (_, images, fd, options) => write(fd, packSequence(images, options), parameterError),
  ).async

  release = api.operation('release', [], () => {
    this.#isReleased = true
  }).async
}

complete(ImagePacker.prototype, '@ohos.multimedia.image#image.ImagePacker')
