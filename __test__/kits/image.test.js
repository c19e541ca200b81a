import { crc32 } from 'node:zlib'
import test from 'ava'
import { image } from 'ohkits/ImageKit'
import { rpc } from 'ohkits/IPCKit'

import { failureCode, inApp } from '../support/device.js'
import { encoded, numbered } from '../support/images.js'
import { seeded } from '../support/random.js'

const decode = async (bytes) =>
  image.createImageSource(new Uint8Array(bytes).buffer).createPixelMap()

function reds(pixelMap) {
  const rgba = new Uint8Array(pixelMap.getPixelBytesNumber())
  pixelMap.readPixelsToBufferSync(rgba.buffer)
  return [...rgba.filter((_, at) => at % 4 === 0)]
}

for (const [change, args, expected] of [
  ['rotate', [90], [4, 1, 5, 2, 6, 3]],
  ['flip', [true, false], [3, 2, 1, 6, 5, 4]],
  ['crop', [{ x: 1, y: 0, size: { width: 2, height: 2 } }], [2, 3, 5, 6]],
  ['scale', [2, 1], [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6]],
]) {
  test(
    `${change} moves the pixels`,
    inApp({}, async (t) => {
      const pixelMap = numbered(3, 2)
      await pixelMap[change](...args)
      t.deepEqual(reds(pixelMap), expected)
    }),
  )
}

test(
  'PNG and WebP keep every pixel',
  inApp({}, async (t) => {
    for (const format of ['image/png', 'image/webp'])
      t.deepEqual(reds(await decode(await encoded(numbered(3, 2), format))), [1, 2, 3, 4, 5, 6])
  }),
)

test(
  'a JPEG is turned as its EXIF says',
  inApp({}, async (t) => {
    const jpeg = await encoded(numbered(16, 8), 'image/jpeg')
    const rotatedRight = Buffer.from(
      'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000',
      'hex',
    )
    const upright = await decode(
      Buffer.concat([jpeg.subarray(0, 2), rotatedRight, jpeg.subarray(2)]),
    )
    t.deepEqual(upright.getImageInfoSync().size, { width: 8, height: 16 })
  }),
)

test(
  'an image that claims to be huge is refused before it is decoded',
  inApp({}, async (t) => {
    const png = await encoded(numbered(1, 1), 'image/png')
    for (const at of [16, 20]) png.writeUInt32BE(50_000, at)
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29)
    await t.throwsAsync(decode(png), { code: 62980106 })
    t.throws(() => numbered(2, 2).scaleSync(1e5, 1e5), { code: 62980106 })
  }),
)

test(
  "a damaged image decodes or gives one of the platform's errors",
  inApp({}, async (t) => {
    const random = seeded(3)
    for (const format of ['image/jpeg', 'image/png', 'image/webp']) {
      const whole = await encoded(numbered(8, 8), format)
      for (let round = 0; round < 60; round++) {
        const damaged = Buffer.from(
          whole.subarray(0, whole.length - random.below(2) * random.below(whole.length)),
        )
        damaged[random.below(damaged.length)] ^= 1 << random.below(8)
        t.true(
          [undefined, 62980101, 62980106, 62980113].includes(
            await failureCode(async () => decode(damaged)),
          ),
        )
      }
    }
  }),
)

test(
  'a PixelMap travels in a MessageSequence',
  inApp({}, (t) => {
    const sequence = rpc.MessageSequence.create()
    numbered(3, 1).marshalling(sequence)
    t.deepEqual(reds(image.createPixelMapFromParcel(sequence)), [1, 2, 3])
  }),
)
