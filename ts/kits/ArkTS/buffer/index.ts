// The platform's buffer follows Node's, but has its own errors, and never shares a pool of memory.

import * as host from 'node:buffer'
import { isAnyArrayBuffer } from 'node:util/types'
import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { outOfRange, translating } from './errors.js'
import { adopt, withoutNulls } from './prototype.js'

export { Blob } from './blob.js'
export * as default from './index.js'
export { Buffer } from 'node:buffer'

const MAX_SIZE = 2 ** 32

const api = new Api('buffer')
const SIZE = v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_SIZE))
const ENCODING = v.custom<BufferEncoding>(
  (name) => typeof name === 'string' && Buffer.isEncoding(name),
  'Expected an encoding',
)

function own(pooled: Buffer): Buffer {
  const isAlone = pooled.byteLength === pooled.buffer.byteLength
  return adopt(isAlone ? pooled : Buffer.from(new Uint8Array(pooled).buffer))
}

export function from(
  source: string | ArrayBufferLike | ArrayLike<number> | object,
  ...rest: (string | number)[]
): Buffer {
  if (isAnyArrayBuffer(source) && Number(rest[0]) < 0)
    throw outOfRange('The offset cannot be negative.')
  const make = Buffer.from.bind(Buffer) as (...args: unknown[]) => Buffer
  const made = translating(() => make(source, ...withoutNulls(rest)))
  return isAnyArrayBuffer(source) ? adopt(made) : own(made)
}

export function alloc(
  size: number,
  fill?: string | Uint8Array | number,
  encoding?: BufferEncoding,
): Buffer {
  api.parse('alloc', [SIZE, v.nullish(ENCODING)], [size, encoding])
  return own(translating(() => Buffer.alloc(size, fill ?? undefined, encoding ?? undefined)))
}

export const allocUninitialized = alloc
export const allocUninitializedFromPool = alloc

export const byteLength = (
  source: string | NodeJS.ArrayBufferView | ArrayBufferLike,
  encoding?: BufferEncoding,
): number => translating(() => Buffer.byteLength(source, encoding))

export const compare = (first: Uint8Array, second: Uint8Array): -1 | 0 | 1 =>
  translating(() => Buffer.compare(first, second))

export const concat = (list: Uint8Array[], length?: number): Buffer =>
  own(translating(() => Buffer.concat(list, length ?? undefined)))

export const isBuffer = Buffer.isBuffer.bind(Buffer)
export const isEncoding = Buffer.isEncoding.bind(Buffer)

export function transcode(source: Uint8Array, fromEncoding: string, toEncoding: string): Buffer {
  const [, read, written] = api.parse(
    'transcode',
    [v.instance(Uint8Array), ENCODING, ENCODING],
    [source, fromEncoding, toEncoding],
  )
  if (isCharacterSet(read) && isCharacterSet(written))
    return own(host.transcode(source, read, written))
  return from(Buffer.from(source).toString(read), written)
}

function isCharacterSet(encoding: BufferEncoding): encoding is host.TranscodeEncoding {
  return !['hex', 'base64', 'base64url'].includes(encoding.toLowerCase())
}
