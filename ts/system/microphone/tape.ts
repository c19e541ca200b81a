import type { AudioClip } from '../../audio/index.js'

/** A link of the tape. Links point forwards only, so what every cursor has passed is collected. */
interface Link {
  startMs: number
  /** Absent from the link that marks the end of a sound. */
  clip?: AudioClip
  next?: Link
}

export function durationMs({ samples, channels, sampleRate }: AudioClip): number {
  return (samples.length * 1000) / channels / sampleRate
}

/** A place on the tape. */
export class Cursor {
  constructor(
    private link: Link,
    /** Not always whole: 20 ms at 11,025 Hz is 220.5 frames. */
    private frame = 0,
  ) {}

  get positionMs(): number {
    const { startMs, clip } = this.link
    return clip ? startMs + (this.frame * 1000) / clip.sampleRate : startMs
  }

  clone(): Cursor {
    return new Cursor(this.link, this.frame)
  }

  /** Reads on by at most `ms`. Gives `'end'` after each sound, and nothing where the tape stops. */
  read(ms: number): AudioClip | 'end' | undefined {
    while (this.#framesLeft() <= 0) {
      if (!this.#nextLink()) return undefined
      if (!this.link.clip) return 'end'
    }
    const { samples, sampleRate, channels } = this.link.clip!
    const from = Math.floor(this.frame)
    this.frame = from + Math.ceil((ms * sampleRate) / 1000)
    const part = samples.subarray(from * channels, this.frame * channels)
    return { sampleRate, channels, samples: part }
  }

  /** Moves on by `ms`, or to where the tape stops. */
  skip(ms: number): void {
    do {
      if (!this.link.clip) continue
      const { sampleRate } = this.link.clip
      const wanted = (ms * sampleRate) / 1000
      const frames = Math.min(wanted, this.#framesLeft())
      this.frame += frames
      if (this.#framesLeft() > 0) return
      ms = ((wanted - frames) * 1000) / sampleRate
    } while (this.#nextLink())
  }

  #framesLeft(): number {
    const { clip } = this.link
    return clip ? clip.samples.length / clip.channels - this.frame : 0
  }

  #nextLink(): boolean {
    if (!this.link.next) return false
    this.link = this.link.next
    this.frame = 0
    return true
  }
}

/** The sounds that the microphone has yet to hear, one after another, each in its own format. */
export class Tape {
  #lengthMs = 0
  #last: Link = { startMs: 0 }
  /** The present moment. Listeners read a little ahead of it, as their resamplers need. */
  readonly head = new Cursor(this.#last)

  get remainingMs(): number {
    return this.#lengthMs - this.head.positionMs
  }

  append(clip: AudioClip): void {
    this.#last = this.#last.next = { startMs: this.#lengthMs, clip }
    this.#lengthMs += durationMs(clip)
  }

  endSound(): void {
    this.#last = this.#last.next = { startMs: this.#lengthMs }
  }
}
