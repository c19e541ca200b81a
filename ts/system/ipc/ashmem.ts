import { attempt, demand, ErrorCode, failure, succeeds } from './errors.js'
import { MAX_NUMBERS, packNumbers, unpackNumbers } from './numbers.js'

const PROT_NONE = 0
const PROT_READ = 1
const PROT_WRITE = 2
const PROT_EXEC = 4
const EVERY_RIGHT = PROT_READ | PROT_WRITE | PROT_EXEC
const MAX_SIZE = 2 ** 31 - 1

/** The memory itself: the one thing that two apps do share. */
export class Region {
  protection = EVERY_RIGHT
  #bytes: Uint8Array | undefined

  constructor(readonly size: number) {}

  get bytes(): Uint8Array {
    try {
      return (this.#bytes ??= new Uint8Array(this.size))
    } catch {
      throw failure(
        ErrorCode.OS_MMAP_ERROR,
        `Failed to call mmap. There is no room for ${this.size} bytes.`,
      )
    }
  }
}

/** One app's handle on shared memory. */
export class Ashmem {
  static readonly PROT_NONE = PROT_NONE
  static readonly PROT_READ = PROT_READ
  static readonly PROT_WRITE = PROT_WRITE
  static readonly PROT_EXEC = PROT_EXEC

  /** @internal Absent once it is closed. */
  region: Region | undefined
  #mapping = PROT_NONE

  /** @internal */
  constructor(region: Region | undefined) {
    this.region = region
  }

  static create(name: string, size: number): Ashmem
  static create(existing: Ashmem): Ashmem
  static create(first: string | Ashmem, size = 0): Ashmem {
    if (first instanceof Ashmem) return new Ashmem(first.region)
    demand(
      typeof first === 'string' &&
        first !== '' &&
        typeof size === 'number' &&
        size > 0 &&
        size <= MAX_SIZE,
      'a name, and a size below 2 GiB',
    )
    return new Ashmem(new Region(size))
  }

  static createAshmem(name: string, size: number): Ashmem | undefined {
    return attempt(() => Ashmem.create(name, size))
  }
  static createAshmemFromExisting(existing: Ashmem): Ashmem {
    return Ashmem.create(existing)
  }

  closeAshmem(): void {
    this.unmapAshmem()
    this.region = undefined
  }

  unmapAshmem(): void {
    this.#mapping = PROT_NONE
  }
  getAshmemSize(): number {
    return this.region?.size ?? -1
  }

  mapTypedAshmem(rights: number): void {
    demand(
      typeof rights === 'number' && rights >= 0 && rights <= EVERY_RIGHT,
      'a combination of the PROT_ flags',
    )
    if (!this.#allows(rights))
      throw failure(
        ErrorCode.OS_MMAP_ERROR,
        'Failed to call mmap. The memory is closed or protected.',
      )
    this.#mapping = rights
  }

  mapReadWriteAshmem(): void {
    this.mapTypedAshmem(PROT_READ | PROT_WRITE)
  }
  mapReadonlyAshmem(): void {
    this.mapTypedAshmem(PROT_READ)
  }

  setProtectionType(rights: number): void {
    demand(typeof rights === 'number', 'a combination of the PROT_ flags')
    if (!this.#allows(rights))
      throw failure(
        ErrorCode.OS_IOCTL_ERROR,
        'Failed to call ioctl. Rights can only be taken away.',
      )
    this.region!.protection = rights
  }

  writeDataToAshmem(data: ArrayBuffer, size: number, offset: number): void {
    demand(data instanceof ArrayBuffer, 'an ArrayBuffer')
    this.#view(PROT_WRITE, size, offset).set(new Uint8Array(data.slice(0, size)))
  }

  readDataFromAshmem(size: number, offset: number): ArrayBuffer {
    return this.#view(PROT_READ, size, offset).slice().buffer
  }

  /** Each number takes four bytes, and `size` and `offset` count numbers. */
  writeAshmem(values: number[], size: number, offset: number): void {
    demand(Array.isArray(values), 'an array')
    const target = this.#view(PROT_WRITE, size * 4, offset * 4)
    target.set(new Uint8Array(packNumbers(values, Math.min(size, values.length))))
  }

  readAshmem(size: number, offset: number): number[] {
    if (size > MAX_NUMBERS)
      throw failure(
        ErrorCode.READ_FROM_ASHMEM_ERROR,
        `Failed to read the shared memory. An array takes at most ${MAX_NUMBERS} numbers: use readDataFromAshmem.`,
      )
    return unpackNumbers(this.readDataFromAshmem(size * 4, offset * 4))
  }

  mapAshmem(rights: number): boolean {
    return succeeds(() => this.mapTypedAshmem(rights))
  }
  mapReadAndWriteAshmem(): boolean {
    return this.mapAshmem(PROT_READ | PROT_WRITE)
  }
  mapReadOnlyAshmem(): boolean {
    return this.mapAshmem(PROT_READ)
  }
  setProtection(rights: number): boolean {
    return succeeds(() => this.setProtectionType(rights))
  }
  writeToAshmem(values: number[], size: number, offset: number): boolean {
    return succeeds(() => this.writeAshmem(values, size, offset))
  }
  readFromAshmem(size: number, offset: number): number[] | undefined {
    return attempt(() => this.readAshmem(size, offset))
  }

  #allows(rights: number): boolean {
    return this.region !== undefined && (rights & ~this.region.protection) === 0
  }

  #view(right: number, size: number, offset: number): Uint8Array {
    demand(Number.isFinite(size) && Number.isFinite(offset), 'a size and an offset')
    const isInside = size > 0 && offset >= 0 && offset + size <= this.getAshmemSize()
    if (isInside && this.#mapping & right && this.#allows(right))
      return this.region!.bytes.subarray(offset, offset + size)
    const [code, verb] =
      right === PROT_READ
        ? [ErrorCode.READ_FROM_ASHMEM_ERROR, 'read']
        : [ErrorCode.WRITE_TO_ASHMEM_ERROR, 'write']
    throw failure(
      code,
      `Failed to ${verb} the shared memory. ${isInside ? 'It is not mapped for that.' : 'The range is outside it.'}`,
    )
  }
}
