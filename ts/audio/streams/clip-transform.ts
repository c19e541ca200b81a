import { Transform, type TransformCallback } from 'node:stream'
import { types } from 'node:util'
import * as v from 'valibot'

import { pcmSpec } from '../pcm.js'
import { checkClip, type AudioClip } from '../wav.js'
import { AudioDecoder, type DecodeOptions } from './decoder.js'

/** @internal */
export const decodeEntries = {
  raw: v.optional(pcmSpec),
  onTruncated: v.optional(
    v.custom<(error: Error) => void>((value) => typeof value === 'function', 'Expected a function'),
  ),
}

/** What a stream does with its audio, once the first clip has shown the layout. */
export interface Stage {
  push(samples: Float32Array): void
  finish?(): void
}

/** A stream that takes either bytes, split anywhere, or the clips that an earlier stream gave. */
export abstract class ClipTransform extends Transform {
  readonly #decoder: AudioDecoder
  #input: 'bytes' | 'clips' | undefined
  #current: { stage: Stage; sampleRate: number; channels: number } | undefined

  protected constructor(options: DecodeOptions, output: 'bytes' | 'clips') {
    super({ writableObjectMode: true, readableObjectMode: output === 'clips' })
    this.#decoder = new AudioDecoder(options)
  }

  protected abstract start(sampleRate: number, channels: number): Stage

  override _transform(chunk: unknown, _encoding: string, done: TransformCallback): void {
    settle(done, () => {
      const clip = this.#decode(chunk)
      if (clip) this.#stageFor(clip).push(clip.samples)
    })
  }

  override _flush(done: TransformCallback): void {
    settle(done, () => {
      if (this.#input !== 'clips') this.#stageFor(this.#decoder.finish())
      this.#current?.stage.finish?.()
    })
  }

  #decode(chunk: unknown): AudioClip | undefined {
    const isBytes = types.isUint8Array(chunk)
    if (!isBytes && !(typeof chunk === 'object' && chunk !== null && 'samples' in chunk)) {
      throw new TypeError('write bytes, or clips of { sampleRate, channels, samples }')
    }
    const input = isBytes ? 'bytes' : 'clips'
    if (input !== (this.#input ??= input)) throw new TypeError('write bytes or clips, not both')
    if (isBytes) return this.#decoder.push(chunk)

    const clip = checkClip(chunk as AudioClip)
    if (clip.samples.length % clip.channels === 0) return clip
    throw new TypeError(`clip.samples ends partway through a frame of ${clip.channels} channels`)
  }

  #stageFor({ sampleRate, channels }: AudioClip): Stage {
    this.#current ??= { stage: this.start(sampleRate, channels), sampleRate, channels }
    if (sampleRate !== this.#current.sampleRate || channels !== this.#current.channels) {
      throw new Error('the sample rate and channels cannot change within a stream')
    }
    return this.#current.stage
  }
}

function settle(done: TransformCallback, work: () => void): void {
  try {
    work()
  } catch (error) {
    done(error as Error)
    return
  }
  done()
}
