import { addon } from '../../addon/index.js'
import { Resampler, type LiveResampleOptions } from '../resample.js'
import type { AudioClip } from '../wav.js'

/** @internal */
export type Layout = Omit<AudioClip, 'samples'>

/**
 * Takes a stream of samples from one rate and channel count to another.
 * @internal
 */
export class Converter {
  readonly #resampler: Resampler
  readonly #from: Layout
  readonly #to: Layout
  /** The fewer of the two counts, since resampling costs by the channel. */
  readonly #channels: number

  constructor(from: Layout, to: Layout, live: LiveResampleOptions = {}) {
    const channels = Math.min(from.channels, to.channels)
    this.#resampler = new Resampler({ from: from.sampleRate, to: to.sampleRate, channels, ...live })
    this.#from = from
    this.#to = to
    this.#channels = channels
  }

  setRatio(ratio: number): void {
    this.#resampler.setRatio(ratio)
  }

  push(samples: Float32Array): AudioClip {
    return this.#clip(this.#resampler.process(mix(samples, this.#from.channels, this.#channels)))
  }

  finish(): AudioClip {
    return this.#clip(this.#resampler.flush())
  }

  #clip(resampled: Float32Array): AudioClip {
    const { sampleRate, channels } = this.#to
    return { sampleRate, channels, samples: mix(resampled, this.#channels, channels) }
  }
}

function mix(samples: Float32Array, from: number, to: number): Float32Array {
  return from === to ? samples : addon().remix(samples, from, to)
}
