// The platform's buffer follows Node's, except that one never shares its memory with another.

import { Buffer } from 'node:buffer'

export * as default from './index.js'
export { Blob, Buffer, transcode } from 'node:buffer'

function own(pooled: Buffer): Buffer {
  return pooled.byteLength === pooled.buffer.byteLength
    ? pooled
    : Buffer.from(new Uint8Array(pooled).buffer)
}

export function from(
  source: string | ArrayBuffer | ArrayLike<number>,
  ...rest: (string | number)[]
): Buffer {
  const made = (Buffer.from as (...args: unknown[]) => Buffer)(source, ...rest)
  return source instanceof ArrayBuffer ? made : own(made)
}

export const alloc = Buffer.alloc.bind(Buffer)
export const allocUninitialized = alloc
export const allocUninitializedFromPool = alloc
export const byteLength = Buffer.byteLength.bind(Buffer)
export const compare = Buffer.compare.bind(Buffer)
export const isBuffer = Buffer.isBuffer.bind(Buffer)
export const isEncoding = Buffer.isEncoding.bind(Buffer)
export const concat = (list: Uint8Array[], length?: number): Buffer =>
  own(Buffer.concat(list, length))
