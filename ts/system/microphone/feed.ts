import type { Readable } from 'node:stream'

import type { PcmSpec } from '../../audio/pcm.js'
import { readAudio } from '../../audio/streams/source.js'
import type { Tape } from './tape.js'

/** With this much waiting to be heard, the stream is left unread. */
const MAX_AHEAD_MS = 1000

/** Copies a live stream to the tape, no faster than the tape is heard. */
export class Feed {
  /** Resolves when all has been heard or the feed is cancelled. Rejects when the stream fails. */
  readonly done: Promise<void>
  #isOpen = true
  #isCancelled = false
  #wake: (() => void) | undefined
  #finish: (() => void) | undefined

  constructor(
    private readonly tape: Tape,
    private readonly stream: Readable,
    raw?: PcmSpec,
  ) {
    this.done = new Promise((resolve, reject) => {
      // Not left to the stream: one that wraps a stalled iterator never reports its destruction.
      this.#finish = resolve
      this.#copy(raw)
        .then(async () => this.#untilAhead(0))
        .then(resolve, reject)
    })
  }

  /** Whether more may come. */
  get isOpen(): boolean {
    return this.#isOpen
  }

  tapeMoved(): void {
    this.#wake?.()
  }

  cancel(): void {
    this.#isCancelled = true
    this.#finish?.()
    this.stream.destroy()
    this.#wake?.()
  }

  async #copy(raw?: PcmSpec): Promise<void> {
    try {
      for await (const clip of readAudio(this.stream, raw)) {
        this.tape.append(clip)
        await this.#untilAhead(MAX_AHEAD_MS)
      }
    } finally {
      this.tape.endSound()
      this.#isOpen = false
    }
  }

  async #untilAhead(limitMs: number): Promise<void> {
    while (!this.#isCancelled && this.tape.remainingMs > limitMs) {
      await new Promise<void>((resolve) => (this.#wake = resolve))
    }
  }
}
