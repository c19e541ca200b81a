import type { App } from '../../device/app.js'
import type { AppProcess } from '../../device/process.js'
import type { SpeechEngine } from '../../speech/index.js'
import type { Timer } from '../../timers/clock.js'
import { LiveTranscript } from './live-transcript.js'
import { SpeechService } from './service.js'
import { SAMPLES_PER_MS, Utterance } from './utterance.js'

export const LANGUAGE = 'zh-CN'

const CHUNK_SAMPLES = 40 * SAMPLES_PER_MS
const INTERMEDIATE_EVERY_MS = 500
/** Speech with no pause is cut here, so that a long session needs little memory. */
const MAX_UTTERANCE_MS = 60_000

export interface SessionSettings {
  /** How long to wait for speech to begin. Default: until the timeout. */
  frontWaitMs?: number
  /** The pause that ends an utterance. */
  endWaitMs: number
  timeoutMs: number
  /** Whether to go on listening after an utterance. */
  isContinuous?: boolean
}

/** Why a session stopped taking audio. */
export type StopReason = 'front wait' | 'end wait' | 'timeout' | 'finished' | 'failed'

/** Called as the app, in order, and never from inside one of the app's own calls. */
export interface SessionObserver {
  started(): void
  audio?(samples: Float32Array, rms: number | undefined): void
  speechBegan?(): void
  speechEnded?(): void
  stopped?(): void
  intermediate?(text: string): void
  result(text: string, isLast: boolean): void
  /** The last call, unless the session was cancelled. Another may start from inside it. */
  ended(error: Error | undefined): void
}

/**
 * One recognition, from audio to words. Each wait runs on both the audio and the device's clock,
 * and the first to get there ends it, as audio may come faster than real time, or not at all.
 */
export class Session {
  readonly app: App
  readonly #owner: AppProcess
  readonly #service: SpeechService
  readonly #settings: SessionSettings
  readonly #observer: SessionObserver
  readonly #lifetime = new AbortController()
  readonly #forgetExit: () => void
  readonly #timeout: Timer
  /** The front wait until speech begins, and the end wait from then on. */
  #wait: Timer | undefined
  #source: { close(): void } | undefined
  #utterance: Utterance
  /** Set while a streaming engine follows the utterance. */
  #live: LiveTranscript | undefined
  #audioMs = 0
  /** How long the utterance must be for its next intermediate result. */
  #intermediateDueMs = INTERMEDIATE_EVERY_MS
  /** Engine calls run one at a time, so that results keep their order. */
  #queue = Promise.resolve()
  #queued = 0
  #stopReason: StopReason | undefined

  constructor(owner: AppProcess, settings: SessionSettings, observer: SessionObserver) {
    const { frontWaitMs, endWaitMs, timeoutMs } = settings
    this.app = owner.app
    this.#owner = owner
    this.#service = owner.device.service(SpeechService)
    this.#settings = settings
    this.#observer = observer
    this.#utterance = new Utterance(endWaitMs)
    this.#timeout = owner.after(timeoutMs, () => this.#stop('timeout'))
    if (frontWaitMs !== undefined)
      this.#wait = owner.after(frontWaitMs, () => this.#stop('front wait'))
    this.#service.sessions.add(this)
    this.#forgetExit = owner.onExit(() => this.cancel())
    this.#tell(() => observer.started())
  }

  /** Undefined while the session takes audio. */
  get stopReason(): StopReason | undefined {
    return this.#stopReason
  }

  get isOver(): boolean {
    return this.#lifetime.signal.aborted
  }

  /** Closes `source` when the session stops taking audio. */
  attach(source: { close(): void }): void {
    this.#source = source
  }

  /** Takes 16 kHz mono samples, of which those past the session's stop are ignored. */
  write(samples: Float32Array): void {
    for (let at = 0; at < samples.length && this.#stopReason === undefined; at += CHUNK_SAMPLES) {
      this.#hear(samples.slice(at, at + CHUNK_SAMPLES))
    }
  }

  /** Stops taking audio, and recognises what has come. */
  finish(): void {
    this.#stop('finished')
  }

  /** Ends the session at once, with no more word to the observer. */
  cancel(): void {
    this.#release('finished')
    this.#forgetExit()
    this.#service.sessions.delete(this)
    this.#lifetime.abort()
  }

  #hear(chunk: Float32Array): void {
    const { frontWaitMs = Infinity, endWaitMs, timeoutMs } = this.#settings
    const utterance = this.#utterance
    const hadBegun = utterance.hasBegun
    const { rms, isVoiced } = utterance.push(chunk)
    this.#audioMs += chunk.length / SAMPLES_PER_MS
    this.#tell(() => this.#observer.audio?.(chunk, rms))

    if (utterance.hasBegun && !hadBegun) this.#begin()
    if (utterance.hasBegun && (isVoiced || !hadBegun)) {
      this.#wait?.cancel()
      this.#wait = this.#owner.after(endWaitMs, () => this.#pause())
    }

    if (this.#audioMs >= timeoutMs) this.#stop('timeout')
    else if (!utterance.hasBegun && this.#audioMs >= frontWaitMs) this.#stop('front wait')
    else if (utterance.hasEnded || utterance.durationMs >= MAX_UTTERANCE_MS) this.#pause()
    else if (this.#live !== undefined) this.#follow(this.#live)
    else if (isVoiced && utterance.durationMs >= this.#intermediateDueMs) this.#recogniseSoFar()
  }

  #begin(): void {
    this.#tell(() => this.#observer.speechBegan?.())
    const engine = this.#service.transcriber?.intermediate
    const startStream = engine?.startStream?.bind(engine)
    if (startStream === undefined || this.#observer.intermediate === undefined) return
    const options = { language: LANGUAGE, signal: this.#lifetime.signal }
    this.#live = new LiveTranscript(this.#utterance, () => startStream(options))
  }

  /** No step is skipped, so the results depend on the audio and not on the engine's speed. */
  #follow(live: LiveTranscript): void {
    if (!live.isDue) return
    const step = live.nextStep()
    this.#enqueue(async () => {
      const text = await this.#textOf(step())
      if (live.isNews(text)) this.#tell(() => this.#observer.intermediate?.(text))
    })
  }

  #pause(): void {
    if (!this.#settings.isContinuous) return this.#stop('end wait')
    this.#wait?.cancel()
    this.#recognise({ isLast: false })
    this.#utterance = new Utterance(this.#settings.endWaitMs)
    this.#intermediateDueMs = INTERMEDIATE_EVERY_MS
  }

  #stop(reason: StopReason): void {
    if (this.#stopReason !== undefined) return
    this.#release(reason)
    if (this.#utterance.hasBegun) this.#recognise({ isLast: true })
    this.#tell(() => this.#observer.stopped?.())
    this.#enqueue(() => this.#end(undefined))
  }

  #release(reason: StopReason): void {
    this.#stopReason ??= reason
    this.#timeout.cancel()
    this.#wait?.cancel()
    this.#source?.close()
    this.#source = undefined
  }

  #end(error: Error | undefined): void {
    if (this.isOver) return
    this.#release('failed')
    this.cancel()
    this.#owner.deliver(() => this.#observer.ended(error))
  }

  #recognise({ isLast }: { isLast: boolean }): void {
    const samples = this.#utterance.samples()
    const lastStep = this.#live?.lastStep()
    this.#live = undefined
    this.#tell(() => this.#observer.speechEnded?.())
    this.#enqueue(async () => {
      const text = await (lastStep
        ? this.#textOf(lastStep())
        : this.#transcribe(this.#service.transcriber?.final, samples))
      this.#tell(() => this.#observer.result(text, isLast))
    })
  }

  #recogniseSoFar(): void {
    const engine = this.#service.transcriber?.intermediate
    if (engine === undefined || this.#observer.intermediate === undefined || this.#queued > 0)
      return
    this.#intermediateDueMs = this.#utterance.durationMs + INTERMEDIATE_EVERY_MS
    const samples = this.#utterance.samples()
    this.#enqueue(async () => {
      // A lost preview costs nothing, and a lasting fault shows in the final call.
      const text = await this.#transcribe(engine, samples).catch(() => '')
      if (text !== '') this.#tell(() => this.#observer.intermediate?.(text))
    })
  }

  async #transcribe(engine: SpeechEngine | undefined, samples: Float32Array): Promise<string> {
    const { signal } = this.#lifetime
    return this.#textOf(engine?.transcribe(samples, { language: LANGUAGE, signal }))
  }

  /** Settles at a cancel even if the engine ignores its signal, so the clock is never left held. */
  async #textOf(answer: Promise<string> | undefined): Promise<string> {
    const { signal } = this.#lifetime
    let abandon = (): void => undefined
    const abandoned = new Promise<string>((resolve) => (abandon = () => resolve('')))
    signal.addEventListener('abort', abandon)
    if (signal.aborted) abandon()
    try {
      const text = await Promise.race([answer, abandoned])
      if (typeof text !== 'string') throw new TypeError(`It gave ${typeof text}, not a string.`)
      return text.trim()
    } finally {
      signal.removeEventListener('abort', abandon)
    }
  }

  #enqueue(step: () => void | Promise<void>): void {
    this.#queued++
    const done = this.#queue
      .then(async () => (this.isOver ? undefined : step()))
      .catch((cause: unknown) => {
        const reason = cause instanceof Error ? cause.message : String(cause)
        this.#end(new Error(`The speech engine failed. ${reason}`, { cause }))
      })
      .finally(() => this.#queued--)
    this.#queue = this.#owner.device.clock.hold(done)
  }

  #tell(call: () => void): void {
    queueMicrotask(() => {
      if (!this.isOver) this.#owner.deliver(call)
    })
  }
}
