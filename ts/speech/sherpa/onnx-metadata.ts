// An ONNX file is one protobuf message, nearly all of it the graph. Protobuf libraries want the
// whole message in memory, so this steps over its fields on disk.

import { closeSync, fstatSync, openSync, readSync } from 'node:fs'

const METADATA_FIELD = 14
const KEY_FIELD = 1
const VALUE_FIELD = 2
const VARINT = 0
const LENGTH_DELIMITED = 2
const MAX_VARINT_BYTES = 10
/** Longer values are tables of numbers, of which only the presence matters. */
const MAX_TEXT_BYTES = 200
/** A model has a few dozen. */
const MAX_FIELDS = 10_000

interface Span {
  start: number
  end: number
}

/** A model's `metadata_props`, with long values cut. Empty for a file that is not whole ONNX. */
export function readMetadata(file: string): Map<string, string> {
  const fd = openSync(file, 'r')
  try {
    const metadata = new Map<string, string>()
    for (const entry of fields(fd, { start: 0, end: fstatSync(fd).size })) {
      if (entry.number !== METADATA_FIELD) continue
      const parts = fields(fd, entry)
      const text = (wanted: number) => {
        const { start = 0, end = 0 } = parts.find(({ number }) => number === wanted) ?? {}
        return read(fd, start, Math.min(end - start, MAX_TEXT_BYTES)).toString()
      }
      metadata.set(text(KEY_FIELD), text(VALUE_FIELD))
    }
    return metadata
  } finally {
    closeSync(fd)
  }
}

/** Where a message's length-delimited fields lie. A malformed message has none. */
function fields(fd: number, message: Span): (Span & { number: number })[] {
  let at = message.start
  const varint = () => {
    let value = 0
    for (const [index, byte] of read(fd, at, MAX_VARINT_BYTES).entries()) {
      value += (byte & 0x7f) * 128 ** index
      at++
      if (byte < 0x80) return value
    }
    return NaN
  }

  const found = []
  for (let count = 0; at < message.end && count < MAX_FIELDS; count++) {
    const tag = varint()
    const value = varint()
    if (Number.isNaN(value)) return []
    if (tag % 8 === VARINT) continue
    if (tag % 8 !== LENGTH_DELIMITED) return []
    found.push({ number: Math.floor(tag / 8), start: at, end: at + value })
    at += value
  }
  return at === message.end ? found : []
}

function read(fd: number, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length)
  return bytes.subarray(0, readSync(fd, bytes, 0, length, position))
}
