import { readFile } from 'node:fs/promises'

import { decodeWav, remix, resample } from '../../../audio/index.js'

/** What the device's microphone hears. */
export class Microphone {
  #sound: ReturnType<typeof decodeWav> | undefined

  /** Plays a WAV file to the capturers that start from now on. Silence follows it. */
  async play(file: string | URL): Promise<{ durationMs: number }> {
    const { samples, channels, sampleRate } = (this.#sound = decodeWav(await readFile(file)))
    return { durationMs: (samples.length / channels / sampleRate) * 1000 }
  }

  /** @internal */
  hear(to: number, channels: number): Float32Array {
    if (this.#sound === undefined) return new Float32Array()
    const mixed = remix(this.#sound.samples, { from: this.#sound.channels, to: channels })
    return resample(mixed, { from: this.#sound.sampleRate, to, channels })
  }
}
