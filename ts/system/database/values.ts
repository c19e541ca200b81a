import * as v from 'valibot'

import type { Binding } from '../../addon/index.js'
import { rawOf } from '../../arkui/state/observed.js'
import { parameterError } from '../../device/business-error.js'
import { AssetStatus, ColumnType } from './enums.js'
import { failure } from './errors.js'

export interface Asset {
  name: string
  uri: string
  path: string
  createTime: string
  modifyTime: string
  size: string
  status?: AssetStatus
}

export type ValueType =
  null | number | string | boolean | Uint8Array | Asset | Asset[] | Float32Array | bigint
export type ValuesBucket = Record<string, ValueType | undefined>

/** The kinds of cell. The first five are also those of `ColumnType`. */
export const KINDS = { null: 0, integer: 1, real: 2, text: 3, blob: 4, wideInteger: 5 } as const

const LENGTH_BYTES = 4
/** What SQLite has no type for is a blob: these bytes, a version, a `ColumnType`, and then text. */
const MAGIC = Buffer.from('\0ohkits\0')
const FORMAT = 1
const HEADER_BYTES = MAGIC.length + 2

const asset = v.object({
  name: v.string(),
  uri: v.string(),
  path: v.string(),
  createTime: v.string(),
  modifyTime: v.string(),
  size: v.string(),
  status: v.pipe(
    v.nullish(v.number()),
    v.transform((status) => status ?? undefined),
  ),
})

const assets = v.union([v.array(asset), asset])

function tagged(type: ColumnType, text: string): Buffer {
  return Buffer.concat([MAGIC, Buffer.of(FORMAT, type), Buffer.from(text)])
}

function toBlob(value: unknown): Uint8Array {
  if (value instanceof Uint8Array) return value
  if (typeof value === 'bigint') return tagged(ColumnType.UNLIMITED_INT, String(value))
  if (value instanceof Float32Array) return tagged(ColumnType.FLOAT_VECTOR, value.join())
  const parsed = v.safeParse(assets, value)
  if (parsed.success)
    return tagged(
      Array.isArray(value) ? ColumnType.ASSETS : ColumnType.ASSET,
      JSON.stringify(parsed.output),
    )
  throw parameterError(`A value of type ${typeof value} cannot be stored.`)
}

export function typeOfBlob(blob: Buffer): ColumnType {
  if (blob.length < HEADER_BYTES || MAGIC.compare(blob, 0, MAGIC.length) !== 0)
    return ColumnType.BLOB
  if (blob[MAGIC.length]! > FORMAT)
    throw failure(
      'inner',
      `A value has format ${blob[MAGIC.length]}, and this ohkits reads up to ${FORMAT}. Upgrade ohkits.`,
    )
  return blob[MAGIC.length + 1]!
}

export function fromBlob(blob: Buffer): ValueType {
  const type = typeOfBlob(blob)
  if (type === ColumnType.BLOB) return new Uint8Array(blob)
  const text = blob.toString('utf8', HEADER_BYTES)
  if (type === ColumnType.UNLIMITED_INT) return BigInt(text)
  if (type === ColumnType.FLOAT_VECTOR)
    return Float32Array.from(text ? text.split(',') : [], Number)
  const withStatus = (each: Asset) => ({ status: AssetStatus.ASSET_NORMAL, ...each })
  const stored = JSON.parse(text) as Asset | Asset[]
  return Array.isArray(stored) ? stored.map(withStatus) : withStatus(stored)
}

/** Whether a value of an app's can go in a column. */
export function isStorable(value: unknown): boolean {
  if (typeof value !== 'object') return typeof value !== 'function' && typeof value !== 'symbol'
  return (
    value === null ||
    value instanceof Uint8Array ||
    value instanceof Float32Array ||
    v.is(assets, value)
  )
}

/** Packs values for the addon. A batch has hundreds of thousands, so no schema checks them. */
export class CellWriter {
  readonly #kinds: Uint8Array
  readonly #numbers: Float64Array
  #bytes = Buffer.allocUnsafe(256)
  #count = 0
  #end = 0

  constructor(capacity: number) {
    this.#kinds = new Uint8Array(capacity)
    this.#numbers = new Float64Array(capacity)
  }

  static of(values: readonly unknown[]): Binding.Cells {
    const writer = new CellWriter(values.length)
    for (const value of values) writer.add(value)
    return writer.cells
  }

  get cells(): Binding.Cells {
    return { kinds: this.#kinds, numbers: this.#numbers, bytes: this.#bytes.subarray(0, this.#end) }
  }

  add(value: unknown): void {
    const at = this.#count++
    if (typeof value === 'string') {
      // A UTF-16 unit takes three bytes at most.
      const start = this.#open(at, KINDS.text, value.length * 3)
      this.#close(this.#bytes.write(value, start))
    } else if (typeof value === 'number' || typeof value === 'boolean') {
      this.#kinds[at] =
        typeof value === 'boolean' || Number.isSafeInteger(value) ? KINDS.integer : KINDS.real
      this.#numbers[at] = Number(value)
    } else if (value !== null && value !== undefined) {
      const blob = toBlob(rawOf(value))
      // The platform stores an empty blob as null.
      if (blob.length === 0) return
      const start = this.#open(at, KINDS.blob, blob.length)
      this.#bytes.set(blob, start)
      this.#close(blob.length)
    }
  }

  #open(at: number, kind: number, mostBytes: number): number {
    const start = this.#end + LENGTH_BYTES
    if (start + mostBytes > this.#bytes.length) {
      const larger = Buffer.allocUnsafe(Math.max(start + mostBytes, 2 * this.#bytes.length))
      this.#bytes.copy(larger, 0, 0, this.#end)
      this.#bytes = larger
    }
    this.#kinds[at] = kind
    this.#numbers[at] = this.#end
    return start
  }

  #close(length: number): void {
    this.#end = this.#bytes.writeUInt32LE(length, this.#end) + length
  }
}

/** Reads what the addon packed. */
export class CellReader {
  readonly kinds: Uint8Array
  readonly numbers: Float64Array
  readonly #bytes: Buffer

  constructor({ kinds, numbers, bytes }: Binding.Cells) {
    this.kinds = kinds
    this.numbers = numbers
    this.#bytes =
      bytes.length > 0 ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) : Buffer.alloc(0)
  }

  content(at: number): Buffer {
    const start = this.numbers[at]! + LENGTH_BYTES
    return this.#bytes.subarray(start, start + this.#bytes.readUInt32LE(start - LENGTH_BYTES))
  }

  text(at: number): string {
    const start = this.numbers[at]! + LENGTH_BYTES
    return this.#bytes.toString(
      'utf8',
      start,
      start + this.#bytes.readUInt32LE(start - LENGTH_BYTES),
    )
  }

  value(at: number): ValueType {
    switch (this.kinds[at]) {
      case KINDS.integer:
      case KINDS.real:
        return this.numbers[at]!
      case KINDS.text:
        return this.text(at)
      case KINDS.blob:
        return fromBlob(this.content(at))
      case KINDS.wideInteger:
        return Number(this.content(at).readBigInt64LE())
      default:
        return null
    }
  }
}
