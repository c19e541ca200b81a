import { EventEmitter } from 'node:events'

import { parameterError } from '../../../device/business-error.js'
import { TextEncoder } from '../util/index.js'

export const HIGH_WATER_MARK = 16 * 1024

export type Chunk = string | Uint8Array
export type Done = (error?: Error | null) => void
export type Listener = (event: { data?: unknown }) => void

export function bytesOf(chunk: Chunk | undefined, encoding: string): Uint8Array {
  if (typeof chunk === 'string') return new TextEncoder(encoding).encodeInto(chunk)
  if (ArrayBuffer.isView(chunk)) return chunk
  throw parameterError('The chunk must be a string or a Uint8Array.')
}

export abstract class Stream {
  readonly #events = new EventEmitter().setMaxListeners(0)
  #initialized: 'no' | 'soon' | 'yes' = 'no'
  readonly #waiting: (() => void)[] = []

  on(event: string, listener: Listener): void {
    if (typeof listener !== 'function') throw parameterError('The callback must be a function.')
    this.#events.on(event, listener)
  }

  off(event: string, listener?: Listener): void {
    if (listener) this.#events.off(event, listener)
    else this.#events.removeAllListeners(event)
  }

  /** For a subclass to override. */
  doInitialize(done: Done): void {
    done()
  }

  /** @internal */
  announce(event: string, data?: unknown): void {
    if (event === 'error' && this.#events.listenerCount(event) === 0) throw data
    this.#events.emit(event, data === undefined ? {} : { data })
  }

  /** @internal */
  whenInitialized(work: () => void): void {
    if (this.#initialized === 'yes') return work()
    this.#waiting.push(work)
    if (this.#initialized === 'soon') return
    this.#initialized = 'soon'
    this.doInitialize((error) => {
      if (error) return this.announce('error', error)
      this.#initialized = 'yes'
      for (const waiting of this.#waiting.splice(0)) waiting()
    })
  }
}
