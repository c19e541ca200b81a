import { Descriptors } from '../../device/descriptors.js'
import type { AppProcess } from '../../device/process.js'
import { cannotRead, cannotWrite, ErrorCode, failure } from './errors.js'

export const MAX_CAPACITY = 200 * 1024
const SMALLEST_CAPACITY = 64
const PAGE = 4096
/** What a reference to an attachment takes in the bytes. */
const SLOT_BYTES = 24
const EMPTY = Buffer.alloc(0)

export const padded = (bytes: number): number => (bytes + 3) & ~3

/** A descriptor that a parcel keeps open. */
export class HeldFile {
  readonly #descriptors: Descriptors
  readonly #fd: number

  constructor(holder: AppProcess, from: Descriptors, fd: number) {
    this.#descriptors = holder.local(Descriptors)
    this.#fd = this.#descriptors.share(from.get(fd))
  }

  copyFor(holder: AppProcess): HeldFile {
    return new HeldFile(holder, this.#descriptors, this.#fd)
  }

  open(reader: AppProcess): number {
    return reader.local(Descriptors).share(this.#descriptors.get(this.#fd))
  }

  close(): void {
    if (this.#descriptors.has(this.#fd)) this.#descriptors.close(this.#fd)
  }
}

/** The bytes of a message, laid out as the platform's are, and what travels beside them. */
export class Parcel {
  bytes: Buffer = EMPTY
  size = 0
  readAt = 0
  writeAt = 0
  isReclaimed = false
  /** Objects, files and raw data, by position, so that no bytes can pass for one. */
  #attached: Map<number, object> | undefined

  get readable(): number {
    return Math.max(this.size - this.readAt, 0)
  }

  get attachments(): object[] {
    return [...(this.#attached?.values() ?? [])]
  }

  /** Makes room to write, zeroed, and gives its position. It may replace `bytes`. */
  reserve(length: number): number {
    if (this.isReclaimed) throw cannotWrite('It has been reclaimed.')
    const start = this.writeAt
    const end = start + padded(length)
    if (end > MAX_CAPACITY) throw cannotWrite(`It holds up to ${MAX_CAPACITY} bytes.`)
    if (end > this.bytes.length) this.#reallocate(capacityFor(end))
    if (start < this.size) this.bytes.fill(0, start, end)
    this.writeAt = end
    this.size = Math.max(this.size, end)
    return start
  }

  /** Passes over bytes to read, and gives their position. */
  take(length: number): number {
    if (this.isReclaimed) throw cannotRead('It has been reclaimed.')
    if (length < 0 || length > this.readable)
      throw cannotRead(`${length} bytes are wanted, and ${this.readable} are left.`)
    const start = this.readAt
    this.readAt = Math.min(start + padded(length), this.size)
    return start
  }

  /** Undoes all that `write` wrote if it fails. */
  atomically(write: () => void): void {
    const { writeAt } = this
    try {
      write()
    } catch (error) {
      this.truncate(writeAt)
      throw error
    }
  }

  attach(attachment: object): void {
    const at = this.reserve(SLOT_BYTES)
    ;(this.#attached ??= new Map()).set(at, attachment)
  }

  detach<T extends object>(Kind: abstract new (...args: never[]) => T): T {
    const attachment = this.#attached?.get(this.readAt)
    if (!(attachment instanceof Kind)) throw cannotRead(`What comes next is no ${Kind.name}.`)
    this.take(SLOT_BYTES)
    return attachment
  }

  truncate(size: number): void {
    this.bytes.fill(0, Math.min(size, this.size), this.size)
    this.size = this.writeAt = size
    for (const [at, attachment] of this.#attached ?? []) {
      if (at < size) continue
      this.#attached?.delete(at)
      if (attachment instanceof HeldFile) attachment.close()
    }
  }

  setCapacity(capacity: number): void {
    if (capacity > MAX_CAPACITY || capacity <= this.size)
      throw failure(
        ErrorCode.PARCEL_MEMORY_ALLOC_ERROR,
        `Memory allocation failed. A capacity is above the size, and at most ${MAX_CAPACITY}.`,
      )
    this.#reallocate(capacity)
  }

  reclaim(): void {
    if (this.#attached) this.truncate(0)
    this.size = this.readAt = this.writeAt = 0
    this.bytes = EMPTY
    this.isReclaimed = true
  }

  /** Becomes a copy of `other`, as another process receives it. */
  receive(other: Parcel, receiver: AppProcess): this {
    if (this.size > 0) this.truncate(0)
    this.bytes = Buffer.allocUnsafe(other.size)
    other.bytes.copy(this.bytes)
    this.size = this.writeAt = other.size
    this.readAt = 0
    const carried = ([at, attachment]: [number, object]) =>
      [at, attachment instanceof HeldFile ? attachment.copyFor(receiver) : attachment] as const
    this.#attached = other.#attached && new Map([...other.#attached].map(carried))
    return this
  }

  #reallocate(capacity: number): void {
    const bytes = Buffer.allocUnsafe(capacity).fill(0)
    if (this.size > 0) this.bytes.copy(bytes, 0, 0, this.size)
    this.bytes = bytes
  }
}

function capacityFor(size: number): number {
  if (size > PAGE) return Math.min(Math.ceil(size / PAGE) * PAGE, MAX_CAPACITY)
  return Math.max(SMALLEST_CAPACITY, 2 ** Math.ceil(Math.log2(size)))
}
