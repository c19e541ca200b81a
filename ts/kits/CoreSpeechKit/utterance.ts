import { VoiceDetector } from '../../audio/index.js'

export const SAMPLE_RATE = 16_000
export const SAMPLES_PER_MS = SAMPLE_RATE / 1000
/** The only sizes of write that the platform takes: 20 and 40 ms of 16-bit samples. */
export const WRITE_BYTES: readonly number[] = [640, 1280]

const VOICE_THRESHOLD = 0.5
/** Kept on both sides of the speech, so that the engine hears its soft edges. */
const PAD_MS = 300
/** Kept while waiting for speech: the padding, and the time that the detector takes to be sure. */
const LOOK_BACK_MS = 2000

/** Collects one stretch of speech, from the silence before it to the pause that ends it. */
export class Utterance {
  readonly #detector: VoiceDetector
  readonly #chunks: Float32Array[] = []
  #dropped = 0
  #received = 0
  #startMs: number | undefined
  #endMs: number | undefined

  constructor(endWaitMs: number) {
    this.#detector = new VoiceDetector({
      sampleRate: SAMPLE_RATE,
      padMs: 0,
      hangoverMs: endWaitMs,
      threshold: VOICE_THRESHOLD,
    })
  }

  get hasBegun(): boolean {
    return this.#startMs !== undefined
  }

  get hasEnded(): boolean {
    return this.#endMs !== undefined
  }

  /** How much audio has come since the speech began. */
  get durationMs(): number {
    return this.#startMs === undefined ? 0 : this.#received / SAMPLES_PER_MS - this.#startMs
  }

  /** Takes a short chunk. Gives its level, once there is enough to measure, and if it has a voice. */
  push(chunk: Float32Array): { rms?: number; isVoiced: boolean } {
    this.#chunks.push(chunk)
    this.#received += chunk.length
    let rms: number | undefined
    let isVoiced = false
    for (const event of this.#detector.process(chunk)) {
      if (event.type === 'start') this.#startMs ??= event.timeMs
      else if (event.type === 'end') this.#endMs = event.timeMs
      else {
        rms = Math.max(rms ?? 0, event.rms)
        isVoiced ||= event.probability >= VOICE_THRESHOLD
      }
    }
    while (!this.hasBegun && this.#received - this.#dropped > LOOK_BACK_MS * SAMPLES_PER_MS) {
      this.#dropped += this.#chunks.shift()?.length ?? 0
    }
    return { rms, isVoiced }
  }

  /** The speech so far. */
  samples(): Float32Array {
    const kept = new Float32Array(this.#received - this.#dropped)
    let offset = 0
    for (const chunk of this.#chunks) {
      kept.set(chunk, offset)
      offset += chunk.length
    }
    const indexAt = (ms: number) => Math.max(0, Math.round(ms * SAMPLES_PER_MS) - this.#dropped)
    return kept.slice(
      indexAt((this.#startMs ?? 0) - PAD_MS),
      indexAt((this.#endMs ?? Infinity) + PAD_MS),
    )
  }
}
