import { BusinessError } from '../../../device/business-error.js'
import { StringDecoder } from '../util/index.js'
import { type Chunk, type Done, HIGH_WATER_MARK } from './base.js'
import { Readable } from './readable.js'
import { Writable } from './writable.js'

const NO_DO_TRANSFORM = 10200039

export class Duplex extends Readable {
  readonly writableObjectMode = false
  readonly writableHighWatermark = HIGH_WATER_MARK
  /** The writing half, whose hooks and events are those of the whole. */
  readonly #sink: Writable = Object.assign(new Writable(), {
    announce: this.announce.bind(this),
    whenInitialized: this.whenInitialized.bind(this),
    doWrite: (chunk: Chunk, encoding: string, done: Done) => this.doWrite(chunk, encoding, done),
    doFinal: (done: Done) => this.doFinal(done),
    doWritev: this.doWritev?.bind(this),
  })

  get writable(): boolean {
    return this.#sink.writable
  }

  get writableLength(): number {
    return this.#sink.writableLength
  }

  get writableCorked(): number {
    return this.#sink.writableCorked
  }

  get writableEnded(): boolean {
    return this.#sink.writableEnded
  }

  get writableFinished(): boolean {
    return this.#sink.writableFinished
  }

  doWrite(chunk: Chunk, encoding: string, done: Done): void {
    Writable.prototype.doWrite.call(this.#sink, chunk, encoding, done)
  }

  doWritev?(chunks: Chunk[], done: Done): void

  write(chunk?: Chunk, encoding?: string, done?: Done): boolean {
    return this.#sink.write(chunk, encoding, done)
  }

  end(chunk?: Chunk, encoding?: string, done?: Done): this {
    this.#sink.end(chunk, encoding, done)
    return this
  }

  setDefaultEncoding(encoding?: string): boolean {
    return this.#sink.setDefaultEncoding(encoding)
  }

  cork(): boolean {
    return this.#sink.cork()
  }

  uncork(): boolean {
    return this.#sink.uncork()
  }

  /** @internal */
  doFinal(done: Done): void {
    done()
  }
}

export class Transform extends Duplex {
  readonly #decoder = new StringDecoder()

  doTransform(_chunk: string, _encoding: string, _done: Done): void {
    throw new BusinessError(NO_DO_TRANSFORM, 'The doTransform method has not been implemented.')
  }

  /** For a subclass to override. */
  doFlush(done: Done): void {
    done()
  }

  /** What there is to read comes from `doTransform`. */
  override doRead(): void {}

  override doWrite(chunk: Chunk, encoding: string, done: Done): void {
    this.doTransform(this.#decoder.write(chunk), encoding, done)
  }

  /** @internal */
  override doFinal(done: Done): void {
    this.doFlush((error) => {
      if (!error) this.push(null)
      done(error)
    })
  }
}
