import { appendFileSync, closeSync, fstatSync, openSync, readSync, rmSync } from 'node:fs'

import { replaceFile } from '../util/atomic-file.js'
import { decodeText } from '../util/decode.js'
import { orDamaged, unlessMissing } from './state-file.js'

const NEWLINE = 0x0a
const ID_LENGTH = 36

function readRange(fd: number, start: number, end: number): Buffer {
  const bytes = Buffer.alloc(Math.max(end - start, 0))
  return bytes.subarray(0, readSync(fd, bytes, 0, bytes.length, start))
}

/** The record in a last line that has no end, unless a crash cut it short. */
function wholeRecordIn(tail: Buffer): unknown[] {
  try {
    return tail.length > 0 ? [JSON.parse(tail.toString())] : []
  } catch {
    return []
  }
}

/**
 * Lines of JSON that are only ever appended, below a random id that tells a reader whether this is
 * still the file that it was following. The caller keeps other processes out during each call.
 */
export class Journal {
  /** How many bytes have been read or written. */
  size = 0
  /** False if the file is missing or its last line has no end. */
  canAppend = false
  #id: string | undefined

  constructor(
    private readonly file: string,
    private readonly options: { flush: boolean },
  ) {}

  /** The records that are new since the last call, or undefined if the file has been replaced. */
  readOn<T>(parse: (record: unknown) => T): T[] | undefined {
    return this.#read(parse, this.size)
  }

  readAll<T>(parse: (record: unknown) => T): T[] {
    return this.#read(parse, 0) ?? []
  }

  append(record: unknown): void {
    const line = `${JSON.stringify(record)}\n`
    // A write that fails may leave part of the line.
    this.canAppend = false
    appendFileSync(this.file, line, this.options)
    this.size += Buffer.byteLength(line)
    this.canAppend = true
  }

  restart(): void {
    const id = crypto.randomUUID()
    replaceFile(this.file, `${id}\n`, this.options)
    this.#id = id
    this.size = ID_LENGTH + 1
    this.canAppend = true
  }

  remove(): void {
    rmSync(this.file, { force: true })
    this.#id = undefined
    this.size = 0
    this.canAppend = false
  }

  #read<T>(parse: (record: unknown) => T, start: number): T[] | undefined {
    this.canAppend = false
    const fd = unlessMissing(() => openSync(this.file, 'r'))
    if (fd === undefined) {
      this.size = 0
      return start === 0 ? [] : undefined
    }
    try {
      const id = readRange(fd, 0, ID_LENGTH).toString()
      const { size } = fstatSync(fd)
      if (start > 0 && (id !== this.#id || size < start)) return undefined
      const bytes = readRange(fd, start, size)
      const end = bytes.lastIndexOf(NEWLINE) + 1
      const records = orDamaged(this.file, () => {
        const lines = decodeText(bytes.subarray(0, end)).split('\n')
        if (start === 0 && lines.shift()?.trim().length !== ID_LENGTH)
          throw new Error('its first line is not an id')
        const ended = lines.filter((line) => line.trim() !== '')
        return [
          ...ended.map((line): unknown => JSON.parse(line)),
          ...wholeRecordIn(bytes.subarray(end)),
        ].map(parse)
      })
      this.#id = id
      this.size = start + end
      this.canAppend = this.size === size
      return records
    } finally {
      closeSync(fd)
    }
  }
}
