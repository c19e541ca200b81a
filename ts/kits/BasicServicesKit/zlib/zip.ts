import { deflateSync, type Inflate, inflateSync } from 'node:zlib'
import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { complete } from '../../../device/stand-ins.js'
import { BUFFER_ERROR, DATA_ERROR, failingWith, STREAM_ERROR } from './errors.js'

const OK = 0

const api = new Api('Zip')
const BUFFER = v.instance(ArrayBuffer)
const LENGTH = v.pipe(v.number(), v.safeInteger(), v.minValue(0))
const TRANSFER = [BUFFER, BUFFER, v.optional(LENGTH)] as const

const tooSmall = () => new BusinessError(BUFFER_ERROR, 'The destination buffer is too small.')

function deliver(bytes: Buffer, destination: ArrayBuffer): number {
  if (bytes.length > destination.byteLength) throw tooSmall()
  return bytes.copy(new Uint8Array(destination))
}

function compress(destination: ArrayBuffer, source: ArrayBuffer, length?: number, level = -1) {
  const packed = failingWith(STREAM_ERROR, 'the level', () =>
    deflateSync(source.slice(0, length), { level }),
  )
  return { status: OK, destLen: deliver(packed, destination) }
}

function uncompress(destination: ArrayBuffer, source: ArrayBuffer, length?: number) {
  const options = { info: true, maxOutputLength: destination.byteLength + 1 }
  try {
    const { buffer, engine } = inflateSync(source.slice(0, length), options) as unknown as {
      buffer: Buffer
      engine: Inflate
    }
    return {
      status: OK,
      destLength: deliver(buffer, destination),
      sourceLength: engine.bytesWritten,
    }
  } catch (cause) {
    if (cause instanceof BusinessError || cause instanceof RangeError) throw tooSmall()
    throw new BusinessError(DATA_ERROR, 'The source is not whole zlib data.', { cause })
  }
}

/** The calls that work on a whole buffer at once. */
export class Zip {
  readonly zlibVersion = api.operation('zlibVersion', [], () => process.versions.zlib).async
  readonly compress = api.operation('compress', TRANSFER, (_, ...args) => compress(...args)).async
  readonly compress2 = api.operation(
    'compress2',
    [BUFFER, BUFFER, v.number(), v.optional(LENGTH)],
    (_, destination, source, level, length) => compress(destination, source, length, level),
  ).async
  /** The formula is zlib's. */
  readonly compressBound = api.operation('compressBound', [LENGTH], (_, length) =>
    [12, 14, 25].reduce((bound, shift) => bound + Math.floor(length / 2 ** shift), length + 13),
  ).async
  readonly uncompress = api.operation('uncompress', TRANSFER, (_, ...args) => ({
    status: OK,
    destLen: uncompress(...args).destLength,
  })).async
  readonly uncompress2 = api.operation('uncompress2', TRANSFER, (_, ...args) => uncompress(...args))
    .async

  constructor() {
    complete(this, '@ohos.zlib#zlib.Zip')
  }
}
