import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs'
import path from 'node:path'

import { encodePcm } from '../audio/pcm.js'
import { SpeechCutter } from '../audio/vad-cutter.js'
import type { VoiceEvent, VoiceSettings } from '../audio/vad-detector.js'
import { encodeWav } from '../audio/wav.js'

/** Writes each segment to a numbered 16-bit WAV file as its samples arrive. */
export class SegmentFiles {
  readonly #prefix: string
  readonly #cutter: SpeechCutter
  readonly #header: Buffer
  #count = 0
  #file = -1
  #dataBytes = 0

  constructor(dir: string, stem: string, settings: VoiceSettings) {
    mkdirSync(dir, { recursive: true })
    this.#prefix = path.join(dir, `${stem}-`)
    this.#cutter = new SpeechCutter(settings)
    this.#header = Buffer.from(encodeWav({ ...settings, samples: new Float32Array() }))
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
    writeFileSync(this.#file, this.#header)
  }

  #append(bytes: Uint8Array): void {
    writeFileSync(this.#file, bytes)
    this.#dataBytes += bytes.length
  }

  /** Fills in the sizes of the RIFF and data chunks, which are only now known. */
  #close(): void {
    const header = this.#header
    header.writeUInt32LE(header.length - 8 + this.#dataBytes, 4)
    header.writeUInt32LE(this.#dataBytes, header.length - 4)
    writeSync(this.#file, header, 0, header.length, 0)
    closeSync(this.#file)
  }
}
