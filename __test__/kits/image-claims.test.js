import { crc32 } from 'node:zlib'
import test from 'ava'
import { image } from 'ohkits/ImageKit'

import { failureCode, inApp } from '../support/device.js'
import { encoded, numbered } from '../support/images.js'

const DAMAGED = 62980101
const SIDE = 8192

const decode = async (file) =>
  image.createImageSource(Uint8Array.from(file).buffer).createPixelMap()

/** Small files, with headers that claim `SIDE` × `SIDE`. */
const BOASTS = {
  async JPEG() {
    const file = await encoded(numbered(8, 8), 'image/jpeg')
    const frame = file.indexOf('ffc0', 0, 'hex')
    for (const at of [5, 7]) file.writeUInt16BE(SIDE, frame + at)
    return file
  },
  async 'JPEG with a long comment'() {
    const file = await BOASTS.JPEG()
    const comment = Buffer.concat([Buffer.from('fffeffff', 'hex'), Buffer.alloc(0xffff - 2)])
    return Buffer.concat([file.subarray(0, 2), comment, comment, comment, file.subarray(2)])
  },
  async PNG() {
    const file = await encoded(numbered(8, 8), 'image/png')
    for (const at of [16, 20]) file.writeUInt32BE(SIDE, at)
    file.writeUInt32BE(crc32(file.subarray(12, 29)), 29)
    return file
  },
  async WebP() {
    const file = await encoded(numbered(8, 8), 'image/webp')
    file.writeUInt32LE((SIDE - 1) | ((SIDE - 1) << 14) | (1 << 28), 21)
    return file
  },
  GIF() {
    const file = Buffer.from(
      'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAICRAEAOw==',
      'base64',
    )
    for (const at of [6, 8]) file.writeUInt16LE(SIDE, at)
    return file
  },
  BMP() {
    const file = Buffer.alloc(58)
    file.write('BM')
    const fields = { 2: file.length, 10: 54, 14: 40, 18: SIDE, 22: SIDE, 26: 1 | (24 << 16) }
    for (const [at, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(at))
    return file
  },
}

for (const [kind, make] of Object.entries(BOASTS))
  test(
    `a ${kind} that claims more pixels than it holds is damaged`,
    inApp({}, async (t) => {
      const file = await make()
      t.is(await failureCode(async () => decode(file)), DAMAGED)
    }),
  )

test(
  'an image of one colour decodes, however small its file',
  inApp({}, async (t) => {
    const size = { width: 1024, height: 1024 }
    for (const format of ['image/jpeg', 'image/png', 'image/webp']) {
      const decoded = await decode(await encoded(image.createPixelMapSync({ size }), format))
      t.deepEqual(decoded.getImageInfoSync().size, size)
    }
  }),
)
