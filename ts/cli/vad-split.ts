import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs'
import path from 'node:path'

import { addon } from '../addon/index.js'
import { encodePcm, type PcmSpec, SAMPLE_BYTES } from '../audio/pcm.js'
import { SpeechCutter } from '../audio/vad-cutter.js'
import type { VoiceEvent, VoiceSettings } from '../audio/vad-detector.js'

/** Writes each segment to a numbered 16-bit WAV file as its samples arrive. */
export class SegmentFiles {
  readonly #prefix: string
  readonly #cutter: SpeechCutter
  readonly #spec: PcmSpec
  #count = 0
  #file = -1
  #dataBytes = 0

  constructor(dir: string, stem: string, settings: VoiceSettings) {
    mkdirSync(dir, { recursive: true })
    this.#prefix = path.join(dir, `${stem}-`)
    this.#cutter = new SpeechCutter(settings)
    this.#spec = { sampleRate: settings.sampleRate, channels: settings.channels, format: 's16' }
  }

  write(events: VoiceEvent[], samples?: Float32Array): void {
    for (const event of this.#cutter.cut(events, samples)) {
      if (event.type === 'start') this.#open()
      else if (event.type === 'audio') this.#append(encodePcm(event.samples, 's16'))
      else if (event.type === 'end') this.#close()
    }
  }

  #open(): void {
    this.#file = openSync(`${this.#prefix}${String(++this.#count).padStart(4, '0')}.wav`, 'w')
    this.#dataBytes = 0
    writeFileSync(this.#file, this.#header())
  }

  #append(bytes: Uint8Array): void {
    writeFileSync(this.#file, bytes)
    this.#dataBytes += bytes.length
  }

  /** Fills in the sizes of the RIFF and data chunks, which are only now known. */
  #close(): void {
    const header = this.#header()
    writeSync(this.#file, header, 0, header.length, 0)
    closeSync(this.#file)
  }

  #header(): Uint8Array {
    return addon().wavHeader(this.#spec, this.#dataBytes / SAMPLE_BYTES.s16 / this.#spec.channels)
  }
}
