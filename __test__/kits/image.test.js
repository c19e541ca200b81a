import { crc32 } from 'node:zlib'
import test from 'ava'
import { fileIo as fs } from 'ohkits/CoreFileKit'
import { image } from 'ohkits/ImageKit'
import { rpc } from 'ohkits/IPCKit'

import { failureCode, inApp } from '../support/device.js'
import { encoded, numbered } from '../support/images.js'
import { seeded } from '../support/random.js'

const decode = async (bytes) =>
  image.createImageSource(new Uint8Array(bytes).buffer).createPixelMap()

function bytesOf(pixelMap) {
  const bytes = new Uint8Array(pixelMap.getPixelBytesNumber())
  pixelMap.readPixelsToBufferSync(bytes.buffer)
  return [...bytes]
}

const reds = (pixelMap) => bytesOf(pixelMap).filter((_, at) => at % 4 === 0)

for (const [change, args, expected] of [
  ['rotate', [90], [4, 1, 5, 2, 6, 3]],
  ['flip', [true, false], [3, 2, 1, 6, 5, 4]],
  ['crop', [{ x: 1, y: 0, size: { width: 2, height: 2 } }], [2, 3, 5, 6]],
  ['translate', [1, 0], [0, 1, 2, 3, 0, 4, 5, 6]],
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

const { PixelMapFormat } = image
const INVALID = { code: 62980115 }

const onePixel = (bgra, options) =>
  image.createPixelMapSync(Uint8Array.from(bgra).buffer, {
    size: { width: 1, height: 1 },
    ...options,
  })

test(
  'pixels come in as BGRA, and are kept in the format asked for',
  inApp({}, async (t) => {
    for (const [format, expected] of [
      ['RGBA_8888', [255, 0, 8, 255]],
      ['BGRA_8888', [8, 0, 255, 255]],
      ['RGB_888', [255, 0, 8]],
      ['RGB_565', [0x01, 0xf8]],
    ])
      t.deepEqual(
        bytesOf(onePixel([8, 0, 255, 255], { pixelFormat: PixelMapFormat[format] })),
        expected,
        format,
      )
    const green = onePixel([0xe0, 0x07], { srcPixelFormat: PixelMapFormat.RGB_565 })
    t.deepEqual(bytesOf(green), [0, 255, 0, 255])
    await green.convertPixelFormat(PixelMapFormat.RGB_888)
    t.deepEqual(bytesOf(green), [0, 255, 0])
  }),
)

test(
  'an area is read and written as BGRA, within the image',
  inApp({}, async (t) => {
    const pixelMap = numbered(3, 2)
    const column = (x, pixels) => ({
      pixels: pixels.buffer,
      offset: 0,
      stride: 4,
      region: { x, y: 0, size: { width: 1, height: 2 } },
    })
    const pixels = new Uint8Array(8)
    await pixelMap.readPixels(column(2, pixels))
    t.deepEqual([...pixels], [0, 0, 3, 255, 0, 0, 6, 255])
    await pixelMap.writePixels(column(0, pixels))
    await t.throwsAsync(pixelMap.writePixels(column(3, pixels)), INVALID)
    await t.throwsAsync(pixelMap.writePixels(column(1, new Uint8Array(7))), INVALID)
    t.deepEqual(reds(pixelMap), [3, 2, 3, 6, 5, 6])
  }),
)

test(
  'opacity sets the alpha, and a copy keeps its own pixels',
  inApp({}, async (t) => {
    const pixelMap = onePixel([0, 0, 200, 255], { editable: true })
    const [clone, wider] = [await pixelMap.clone(), await pixelMap.createScaledPixelMap(2, 1)]
    await pixelMap.opacity(0.2)
    t.deepEqual(bytesOf(pixelMap), [40, 0, 0, 51])
    t.deepEqual(bytesOf(await pixelMap.createAlphaPixelmap()), [51])
    await pixelMap.writeBufferToPixels(Uint8Array.of(9, 0, 0, 255).buffer)
    t.deepEqual([pixelMap, clone, wider].map(reds), [[9], [200], [200, 200]])
    await pixelMap.release()
    t.throws(() => pixelMap.getImageInfoSync(), { code: 501 })
  }),
)

test(
  'a source is described without decoding, and decoded as the options say',
  inApp({}, async (t) => {
    const png = await encoded(numbered(3, 2), 'image/png')
    const source = image.createImageSource(`data:image/png;base64,${png.toString('base64')}`)
    t.like(await source.getImageInfo(), { size: { width: 3, height: 2 }, mimeType: 'image/png' })
    const desiredRegion = { x: 1, y: 1, size: { width: 2, height: 1 } }
    t.deepEqual(reds(source.createPixelMapSync({ desiredRegion })), [5, 6])
    t.deepEqual(reds(source.createPixelMapSync({ rotate: 180 })), [6, 5, 4, 3, 2, 1])
    const desiredSize = { width: 6, height: 8 }
    t.deepEqual(source.createPixelMapSync({ desiredSize }).getImageInfoSync().size, desiredSize)
  }),
)

test(
  'an image is packed into a file, and opened by path or descriptor',
  inApp({}, async (t, { context }) => {
    const path = `${context.filesDir}/saved.png`
    t.is(image.createImageSource(path), undefined)
    const { fd } = fs.openSync(path, fs.OpenMode.CREATE | fs.OpenMode.READ_WRITE)
    await image
      .createImagePacker()
      .packToFile(numbered(2, 1), fd, { format: 'image/png', quality: 100 })
    for (const from of [path, fd])
      t.deepEqual(reds(await image.createImageSource(from).createPixelMap()), [1, 2])
  }),
)

test(
  'a packer rejects bad arguments, and leaves the file empty',
  inApp({}, async (t, { context }) => {
    const path = `${context.filesDir}/out`
    const { fd } = fs.openSync(path, fs.OpenMode.CREATE | fs.OpenMode.READ_WRITE)
    const [packer, good, gone] = [image.createImagePacker(), numbered(2, 1), numbered(2, 1)]
    const png = { format: 'image/png', quality: 90 }
    await gone.release()
    for (const [source, options] of [
      [gone, png],
      [good, { ...png, quality: 101 }],
      [good, { ...png, format: 'image/tiff' }],
      [good, { format: 'image/png' }],
      [good, { quality: 90 }],
    ]) {
      await t.throwsAsync(packer.packToData(source, options), { code: 401 })
      await t.throwsAsync(packer.packToFile(source, fd, options), { code: 62980115 })
    }
    for (const bad of [-1, 9999, fs.openSync(path).fd])
      await t.throwsAsync(packer.packToFile(good, bad, png), { code: 62980115 })
    await t.throwsAsync(packer.packToFile({}, fd, png), { code: 401 })
    await t.throwsAsync(packer.packToData(good, { ...png, bufferSize: 9 }), { code: 62980106 })
    await packer.release()
    await t.throwsAsync(packer.packToFile(good, fd, png), { code: 501 })
    t.is(fs.statSync(path).size, 0)
  }),
)

test(
  'a GIF is packed, still or animated',
  inApp({}, async (t) => {
    const [packer, first] = [image.createImagePacker(), numbered(1, 1)]
    const options = { frameCount: 3, delayTimeList: [5, 20], loopCount: 0 }
    const moving = await packer.packToDataFromPixelmapSequence([first], options)
    const still = await packer.packToData(first, { format: 'image/gif', quality: 90 })
    for (const gif of [moving, still])
      t.deepEqual(reds(await image.createImageSource(gif).createPixelMap()), [1])
    const controls = Buffer.from(moving)
      .toString('hex')
      .matchAll(/21f904..(..)/g)
    t.deepEqual(
      [...controls].map(([, delay]) => parseInt(delay, 16)),
      [5, 20, 20],
    )
    await t.throwsAsync(packer.packToDataFromPixelmapSequence([], options), { code: 401 })
    await t.throwsAsync(packer.packToDataFromPixelmapSequence([first, numbered(2, 2)], options), {
      code: 7800301,
    })
  }),
)
