import { remix, Resampler, type AudioClip } from '../../audio/index.js'
import { SampleQueue } from './sample-queue.js'
import type { Cursor } from './tape.js'

export const PERIOD_MS = 20

export type Layout = Pick<AudioClip, 'sampleRate' | 'channels'>

/** Reads the tape for one listener, a period at a time, at that listener's rate and channels. */
export class Pickup {
  readonly #converted = new SampleQueue<Float32Array>(Float32Array)
  #cursor: Cursor
  #resampler: Resampler | undefined
  #periods = 0

  constructor(
    from: Cursor,
    private readonly layout: Layout,
  ) {
    this.#cursor = from.clone()
  }

  /** Forgets what was read ahead, and goes on from another place. */
  moveTo(place: Cursor): void {
    this.#cursor = place.clone()
    this.#resampler = undefined
    this.#converted.take(this.#converted.length)
  }

  /** Reads ahead, and says whether the tape had enough for the next period. */
  fill(): boolean {
    while (this.#converted.length < this.#periodLength()) {
      const piece = this.#cursor.read(PERIOD_MS)
      if (piece === undefined) return false
      if (piece === 'end') this.#drain()
      else this.#converted.push(this.#convert(piece))
    }
    return true
  }

  /** The next period, with silence where the tape has run out. */
  nextPeriod(): Float32Array {
    this.fill()
    const samples = this.#converted.take(this.#periodLength())
    this.#periods++
    return samples
  }

  /** Counted from the start, so that periods of a fractional number of frames do not drift. */
  #periodLength(): number {
    const { sampleRate, channels } = this.layout
    const framesIn = (periods: number) => Math.floor((periods * PERIOD_MS * sampleRate) / 1000)
    return (framesIn(this.#periods + 1) - framesIn(this.#periods)) * channels
  }

  #convert(clip: AudioClip): Float32Array {
    const { sampleRate, channels } = this.layout
    const mixed = remix(clip.samples, { from: clip.channels, to: channels })
    if (clip.sampleRate === sampleRate) return mixed
    this.#resampler ??= new Resampler({ from: clip.sampleRate, to: sampleRate, channels })
    return this.#resampler.process(mixed)
  }

  #drain(): void {
    if (this.#resampler) this.#converted.push(this.#resampler.flush())
    this.#resampler = undefined
  }
}
