import { BusinessError } from '../../../device/business-error.js'
import { TextEncoder } from '../util/index.js'
import { bytesOf, type Chunk, type Done, HIGH_WATER_MARK, Stream } from './base.js'

const NO_DO_WRITE = 10200035
const ENDED = 10200036
const CALLED_TWICE = 10200037

interface Write {
  chunk: Chunk
  encoding: string
  size: number
  done: Done | undefined
}

/** Not on Node's `Writable`, which refuses encodings such as GBK. */
export class Writable extends Stream {
  readonly writableObjectMode = false
  readonly writableHighWatermark = HIGH_WATER_MARK
  readonly #queue: Write[] = []
  #encoding = 'utf-8'
  #length = 0
  #corks = 0
  #isBusy = false
  #needsDrain = false
  #isFinished = false
  #failure: Error | undefined
  #ending: { done: Done | undefined } | undefined

  get writable(): boolean {
    return !this.#ending && !this.#failure
  }

  get writableLength(): number {
    return this.#length
  }

  get writableCorked(): number {
    return this.#corks
  }

  get writableEnded(): boolean {
    return this.#ending !== undefined
  }

  get writableFinished(): boolean {
    return this.#isFinished
  }

  doWrite(_chunk: Chunk, _encoding: string, _done: Done): void {
    throw new BusinessError(NO_DO_WRITE, 'The doWrite method has not been implemented.')
  }

  doWritev?(chunks: Chunk[], done: Done): void

  /** Gives false when the caller should wait for `drain`. */
  write(chunk?: Chunk, encoding = this.#encoding, done?: Done): boolean {
    const size = bytesOf(chunk, encoding).length
    if (!this.writable) {
      const error = this.#failure ?? new BusinessError(ENDED, 'The stream has been ended.')
      done?.(error)
      this.announce('error', error)
      return false
    }
    this.#queue.push({ chunk: chunk!, encoding, size, done })
    this.#length += size
    const hasRoom = this.#length < HIGH_WATER_MARK
    this.#needsDrain ||= !hasRoom
    this.#advance()
    return hasRoom
  }

  end(chunk?: Chunk, encoding?: string, done?: Done): this {
    if (chunk) this.write(chunk, encoding)
    this.#ending ??= { done }
    this.#corks = 0
    this.#advance()
    return this
  }

  setDefaultEncoding(encoding?: string): boolean {
    this.#encoding = new TextEncoder(encoding).encoding
    return true
  }

  cork(): boolean {
    this.#corks++
    return true
  }

  uncork(): boolean {
    this.#corks = Math.max(0, this.#corks - 1)
    this.#advance()
    return true
  }

  /** @internal */
  doFinal(done: Done): void {
    done()
  }

  #advance(): void {
    if (this.#isBusy || this.#corks > 0 || this.#failure || this.#isFinished) return
    if (this.#queue.length === 0 && !this.#ending) return
    this.#isBusy = true
    this.whenInitialized(() => {
      const batch = this.#queue.splice(0, this.doWritev ? Infinity : 1)
      const done = this.#once((error) => this.#settle(batch, error))
      const [first] = batch
      try {
        if (!first) this.doFinal(done)
        else if (this.doWritev && batch.length > 1)
          this.doWritev(
            batch.map(({ chunk }) => chunk),
            done,
          )
        else this.doWrite(first.chunk, first.encoding, done)
      } catch (error) {
        this.#settle(batch, error as Error)
      }
    })
  }

  /** An empty batch stands for the end. */
  #settle(batch: Write[], error?: Error | null): void {
    this.#isBusy = false
    this.#failure = error ?? undefined
    for (const { size, done } of error ? [...batch, ...this.#queue.splice(0)] : batch) {
      this.#length -= size
      done?.(error)
    }
    if (error) {
      this.#ending?.done?.(error)
      return this.announce('error', error)
    }
    if (batch.length === 0) {
      this.#isFinished = true
      this.#ending?.done?.()
      return this.announce('finish')
    }
    if (this.#needsDrain && this.#length === 0) {
      this.#needsDrain = false
      this.announce('drain')
    }
    this.#advance()
  }

  /** Calls `done` after the present turn, so that a quick writer does not deepen the stack. */
  #once(done: Done): Done {
    let isCalled = false
    return (error) => {
      if (isCalled)
        return this.announce(
          'error',
          new BusinessError(CALLED_TWICE, 'The callback is invoked multiple times consecutively.'),
        )
      isCalled = true
      queueMicrotask(() => done(error))
    }
  }
}
