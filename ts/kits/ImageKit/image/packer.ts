import * as v from 'valibot'

import { addon } from '../../../addon/index.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import { integer } from '../../../util/validate.js'
import { writeSync } from '../../CoreFileKit/fs/index.js'
import { api, fromAddon } from '../../../system/images/errors.js'
import { PixelMap } from '../../../system/images/pixel-map.js'
import { ImageSource } from '../../../system/images/source.js'

const source = v.union([v.instance(PixelMap), v.instance(ImageSource)])
const packingOption = v.object({ format: v.string(), quality: integer(0, 100) })

export type PackingOption = v.InferInput<typeof packingOption>

async function pack(
  { device }: AppProcess,
  image: PixelMap | ImageSource,
  { format, quality }: PackingOption,
): Promise<ArrayBuffer> {
  const encode = async () =>
    addon()
      .encodeImage(
        image instanceof PixelMap ? image.straight : await image.decode(),
        format,
        quality,
      )
      .catch(fromAddon)
  return new Uint8Array(await device.clock.hold(encode())).buffer
}

export class ImagePacker {
  readonly supportedFormats = ['image/jpeg', 'image/png', 'image/webp']

  packToData = api.operation('packToData', [source, packingOption], pack).async
  packing = this.packToData

  packToFile = api.operation(
    'packToFile',
    [source, v.number(), packingOption],
    async (caller, image, fd, option) => {
      writeSync(fd, await pack(caller, image, option))
    },
  ).async

  /** It holds nothing between calls. */
  release = api.operation('release', [], () => undefined).async
}

complete(ImagePacker.prototype, '@ohos.multimedia.image#image.ImagePacker')
