// The two objects that read and write an open file at a position of their own.

import * as v from 'valibot'

import { Descriptors } from '../../../device/descriptors.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import { fileError, fileOperation, invalid } from './errors.js'
import { FileReadStream, FileWriteStream } from './event-streams.js'
import {
  bytes,
  content,
  fileOf,
  OpenMode,
  type Range,
  readAt,
  readOptions,
  size,
  writeAt,
  writeOptions,
} from './io.js'

const { READ_ONLY, WRITE_ONLY, READ_WRITE, CREATE, TRUNC, APPEND } = OpenMode

/** The modes of C's `fopen`. */
const STREAM_MODES = {
  r: READ_ONLY,
  'r+': READ_WRITE,
  w: WRITE_ONLY | CREATE | TRUNC,
  'w+': READ_WRITE | CREATE | TRUNC,
  a: WRITE_ONLY | CREATE | APPEND,
  'a+': READ_WRITE | CREATE | APPEND,
}

export const streamMode = v.pipe(
  v.string(),
  v.regex(/^[rwa]/),
  v.transform(
    (mode) =>
      STREAM_MODES[(mode.charAt(0) + (mode.includes('+') ? '+' : '')) as keyof typeof STREAM_MODES],
  ),
)

/** A file as C's `FILE` has it: an offset moves its position. */
export class Stream {
  readonly #owner: AppProcess
  readonly #fd: number
  readonly #mode: number

  /** @internal */
  constructor(owner: AppProcess, fd: number, mode: number) {
    this.#owner = owner
    this.#fd = fd
    this.#mode = mode
  }

  readonly #read = fileOperation('read', [bytes, readOptions], (_, buffer, range) =>
    this.#transfer(range, WRITE_ONLY, (length) =>
      readAt(this.#owner, this.#fd, buffer, { length }),
    ),
  )
  readonly #write = fileOperation('write', [content, writeOptions], (_, buffer, range) =>
    this.#transfer(range, READ_ONLY, (length) =>
      writeAt(this.#owner, this.#fd, buffer, { length }),
    ),
  )
  /** Nothing is buffered, so there is only the check. */
  readonly #flush = fileOperation('flush', [v.undefined()], () => void this.#file)
  readonly #close = fileOperation(
    'close',
    [v.undefined()],
    () => void (this.#file && this.#owner.local(Descriptors).close(this.#fd)),
  )

  read = this.#read.async
  readSync = this.#read.sync
  write = this.#write.async
  writeSync = this.#write.sync
  flush = this.#flush.async
  flushSync = this.#flush.sync
  close = this.#close.async
  closeSync = this.#close.sync

  get #file() {
    if (this.#owner.local(Descriptors).has(this.#fd)) return fileOf(this.#owner, this.#fd)
    throw fileError('EIO', 'the stream is closed')
  }

  #transfer(
    { offset, length }: Range,
    refusedTo: number,
    move: (length?: number) => number,
  ): number {
    const file = this.#file
    if ((this.#mode & (WRITE_ONLY | READ_WRITE)) === refusedTo)
      throw fileError('EIO', "the stream's mode does not allow it")
    file.position = offset ?? file.position
    return move(length)
  }
}

complete(Stream.prototype, '@ohos.file.fs#Stream')

/** A file in which an offset counts from the file pointer. */
export class RandomAccessFile {
  readonly #owner: AppProcess
  readonly #range: { start?: number | undefined; end?: number | undefined }
  #pointer = 0

  /** @internal */
  constructor(
    owner: AppProcess,
    readonly fd: number,
    range: { start?: number | undefined; end?: number | undefined },
  ) {
    this.#owner = owner
    this.#range = range
  }

  readonly #read = fileOperation('read', [bytes, readOptions], (_, buffer, range) =>
    this.#transfer(range, (at) => readAt(this.#owner, this.fd, buffer, at)),
  )
  readonly #write = fileOperation('write', [content, writeOptions], (_, buffer, range) =>
    this.#transfer(range, (at) => writeAt(this.#owner, this.fd, buffer, at)),
  )

  read = this.#read.async
  readSync = this.#read.sync
  write = this.#write.async
  writeSync = this.#write.sync
  setFilePointer = fileOperation(
    'setFilePointer',
    [size],
    (_, pointer) => void (this.#pointer = pointer),
  ).sync
  close = fileOperation('close', [v.undefined()], () =>
    this.#owner.local(Descriptors).close(this.fd),
  ).sync
  getReadStream = (): FileReadStream => new FileReadStream(this.#owner, this.#path, this.#range)
  getWriteStream = (): FileWriteStream =>
    new FileWriteStream(this.#owner, this.#path, { mode: WRITE_ONLY, start: this.#range.start })

  get filePointer(): number {
    return this.#pointer
  }

  get #path(): string {
    if (this.#owner.local(Descriptors).has(this.fd)) return fileOf(this.#owner, this.fd).path
    throw invalid('the file is closed')
  }

  #transfer({ offset = 0, length }: Range, move: (range: Range) => number): number {
    const count = move({ offset: this.#pointer + offset, length })
    this.#pointer += offset + count
    return count
  }
}

complete(RandomAccessFile.prototype, '@ohos.file.fs#RandomAccessFile')
