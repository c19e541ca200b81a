import type { SpeechStream } from '../../speech/index.js'
import { lazy } from '../../util/lazy.js'
import type { Utterance } from './utterance.js'

const STEP_MS = 200

/** An engine call whose audio is already fixed, to be made in its turn. */
type Step = () => Promise<string>

/** Hands an utterance to a streaming engine as it grows, each sample once. */
export class LiveTranscript {
  readonly #utterance: Utterance
  readonly #stream: () => SpeechStream
  #sent = 0
  #dueMs = 0
  #latest = ''

  constructor(utterance: Utterance, startStream: () => SpeechStream) {
    this.#utterance = utterance
    this.#stream = lazy(startStream)
  }

  get isDue(): boolean {
    return this.#utterance.durationMs >= this.#dueMs
  }

  /** Gives the text so far. */
  nextStep(): Step {
    const samples = this.#utterance.samples().slice(this.#sent)
    this.#sent += samples.length
    this.#dueMs = this.#utterance.durationMs + STEP_MS
    return async () => this.#stream().write(samples)
  }

  /** Gives the final text. */
  lastStep(): Step {
    const writeRest = this.nextStep()
    return async () => {
      await writeRest()
      return this.#stream().end()
    }
  }

  /** Whether `text` has words, and differs from the one before. */
  isNews(text: string): boolean {
    const previous = this.#latest
    this.#latest = text
    return text !== '' && text !== previous
  }
}
