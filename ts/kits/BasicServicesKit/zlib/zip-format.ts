// Zip files on Node's zlib, which takes the platform's levels and strategies. See PKWARE's APPNOTE.

import { crc32, deflateRawSync, inflateRawSync, type ZlibOptions } from 'node:zlib'

import { decodeText } from '../../../util/decode.js'

/** A folder's name ends with a slash. */
export interface Entry {
  name: string
  size: number
  read(): Buffer
}

const LOCAL_HEADER = { signature: 0x04034b50, size: 30 }
const CENTRAL_HEADER = { signature: 0x02014b50, size: 46 }
const END_RECORD = { signature: 0x06054b50, size: 22 }
const MAX_COMMENT = 0xffff
const ZIP64_COUNT = 0xffff
const ZIP64_SIZE = 0xffffffff
const VERSION = 20
const ENCRYPTED = 1
const UTF8_NAME = 0x800
const STORED = 0
const DEFLATED = 8
/** 1 January 1980, the format's first day. */
const EPOCH = 0x21

function record({ signature, size }: typeof END_RECORD): Buffer {
  const bytes = Buffer.alloc(size)
  bytes.writeUInt32LE(signature)
  return bytes
}

export function writeZip(entries: Entry[], options: ZlibOptions): Buffer {
  if (entries.length >= ZIP64_COUNT)
    throw new Error(`a zip file holds fewer than ${ZIP64_COUNT} entries`)
  const files: Buffer[] = []
  const headers: Buffer[] = []
  let offset = 0
  for (const entry of entries) {
    const name = Buffer.from(entry.name)
    const data = entry.read()
    const packed = data.length === 0 ? data : deflateRawSync(data, options)
    const local = record(LOCAL_HEADER)
    local.writeUInt16LE(VERSION, 4)
    local.writeUInt16LE(UTF8_NAME, 6)
    local.writeUInt16LE(data.length === 0 ? STORED : DEFLATED, 8)
    local.writeUInt16LE(EPOCH, 12)
    local.writeUInt32LE(crc32(data), 14)
    local.writeUInt32LE(packed.length, 18)
    local.writeUInt32LE(data.length, 22)
    local.writeUInt16LE(name.length, 26)
    const central = record(CENTRAL_HEADER)
    central.writeUInt16LE(VERSION, 4)
    local.copy(central, 6, 4)
    central.writeUInt32LE(offset, 42)
    files.push(local, name, packed)
    headers.push(central, name)
    offset += local.length + name.length + packed.length
  }
  const directory = Buffer.concat(headers)
  const end = record(END_RECORD)
  end.writeUInt16LE(entries.length, 8)
  end.writeUInt16LE(entries.length, 10)
  end.writeUInt32LE(directory.length, 12)
  end.writeUInt32LE(offset, 16)
  return Buffer.concat([...files, directory, end])
}

function endRecordOf(zip: Buffer): Buffer {
  const last = zip.length - END_RECORD.size
  for (let at = last; at >= Math.max(0, last - MAX_COMMENT); at--)
    if (zip.readUInt32LE(at) === END_RECORD.signature) return zip.subarray(at)
  throw new Error('it is not a zip file')
}

function recordAt(zip: Buffer, at: number, { signature, size }: typeof END_RECORD): Buffer {
  if (at + size > zip.length || zip.readUInt32LE(at) !== signature)
    throw new Error('a header is damaged')
  return zip.subarray(at)
}

function entryOf(zip: Buffer, header: Buffer): Entry {
  const name = decodeText(header.subarray(CENTRAL_HEADER.size).subarray(0, header.readUInt16LE(28)))
  const method = header.readUInt16LE(10)
  const size = header.readUInt32LE(24)
  if (size === ZIP64_SIZE) throw new Error('ZIP64 is not supported')

  function read(): Buffer {
    if (header.readUInt16LE(8) & ENCRYPTED) throw new Error(`${name} is encrypted`)
    if (method !== STORED && method !== DEFLATED) throw new Error(`${name} uses method ${method}`)
    const local = recordAt(zip, header.readUInt32LE(42), LOCAL_HEADER)
    const start = LOCAL_HEADER.size + local.readUInt16LE(26) + local.readUInt16LE(28)
    const packed = local.subarray(start, start + header.readUInt32LE(20))
    const data = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 })
    if (data.length !== size || crc32(data) !== header.readUInt32LE(16))
      throw new Error(`${name} is damaged`)
    return data
  }

  return { name, size, read }
}

export function readZip(zip: Buffer): Entry[] {
  const end = endRecordOf(zip)
  const count = end.readUInt16LE(10)
  let at = end.readUInt32LE(16)
  if (count === ZIP64_COUNT || at === ZIP64_SIZE) throw new Error('ZIP64 is not supported')
  return Array.from({ length: count }, () => {
    const header = recordAt(zip, at, CENTRAL_HEADER)
    at +=
      CENTRAL_HEADER.size +
      header.readUInt16LE(28) +
      header.readUInt16LE(30) +
      header.readUInt16LE(32)
    return entryOf(zip, header)
  })
}
