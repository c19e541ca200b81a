import * as host from 'node:stream'

import { BusinessError } from '../../../device/business-error.js'
import { StringDecoder } from '../util/index.js'
import { bytesOf, type Chunk, HIGH_WATER_MARK, type Listener, Stream } from './base.js'
import type { Writable } from './writable.js'

const NO_DO_READ = 10200038

type Sink = Pick<Writable, 'off' | 'on' | 'write'> & { end(): unknown }

/** Node's stream does the buffering and the flow, in bytes. This decodes what comes out of it. */
export class Readable extends Stream {
  readonly readableObjectMode = false
  readonly #source = new host.Readable({
    highWaterMark: HIGH_WATER_MARK,
    read: (size) => this.whenInitialized(() => this.doRead(size)),
  })
  /** Each destination, with the function that disconnects it. */
  readonly #pipes = new Map<Sink, () => void>()
  #encoding: string
  #decoder: StringDecoder
  #lastText = ''

  constructor(options?: { encoding?: string }) {
    super()
    this.#encoding = options?.encoding ?? 'utf-8'
    this.#decoder = new StringDecoder(this.#encoding)
    // Listening to the source in the usual way would make it flow.
    this.#source.emit = (event: string | symbol, data?: unknown) => {
      this.#relay(String(event), data)
      return true
    }
  }

  get readable(): boolean {
    return this.#source.readable
  }

  get readableHighWatermark(): number {
    return this.#source.readableHighWaterMark
  }

  get readableFlowing(): boolean {
    return !this.isPaused()
  }

  get readableLength(): number {
    return this.#source.readableLength
  }

  get readableEncoding(): string {
    return this.#encoding
  }

  get readableEnded(): boolean {
    return this.#source.readableEnded
  }

  doRead(_size: number): void {
    throw new BusinessError(NO_DO_READ, 'The doRead method has not been implemented.')
  }

  push(chunk: Chunk | null, encoding?: string): boolean {
    return this.#source.push(chunk === null ? null : bytesOf(chunk, encoding ?? this.#encoding))
  }

  read(size?: number): string | null {
    return this.#source.read(size) === null ? null : this.#lastText
  }

  /** Refuses while bytes of the present encoding are waiting. */
  setEncoding(encoding = 'utf-8'): boolean {
    if (encoding === this.#encoding) return true
    if (this.readableLength > 0) return false
    this.#decoder = new StringDecoder(encoding)
    this.#encoding = encoding.toLowerCase()
    return true
  }

  pause(): this {
    this.#source.pause()
    return this
  }

  resume(): this {
    this.#source.resume()
    return this
  }

  isPaused(): boolean {
    return this.#source.isPaused()
  }

  override on(event: string, listener: Listener): void {
    super.on(event, listener)
    if (event === 'data' && !this.isPaused()) this.resume()
    if (event === 'readable') queueMicrotask(() => void this.#source.read(0))
  }

  pipe<Destination extends Sink>(destination: Destination, _options?: object): Destination {
    const write: Listener = ({ data }) => void (destination.write(data as string) || this.pause())
    const end = () => void destination.end()
    const resume = () => void this.resume()
    destination.on('drain', resume)
    this.on('data', write)
    this.on('end', end)
    this.#pipes.set(destination, () => {
      destination.off('drain', resume)
      this.off('data', write)
      this.off('end', end)
    })
    this.resume()
    return destination
  }

  unpipe(destination?: Sink): this {
    for (const [each, disconnect] of this.#pipes) {
      if (destination && each !== destination) continue
      disconnect()
      this.#pipes.delete(each)
      if (this.#pipes.size === 0) this.pause()
    }
    return this
  }

  #relay(event: string, data: unknown): void {
    if (event === 'data') return this.#give(this.#decoder.write(data as Uint8Array))
    if (event === 'end') this.#give(this.#decoder.end())
    this.announce(event, data)
  }

  #give(text: string): void {
    if (text !== '') this.announce('data', text)
    this.#lastText = text
  }
}
