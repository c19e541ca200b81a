import * as v from 'valibot'

import { decodePcm, encodePcm } from '../../../audio/index.js'
import { BusinessError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { AudioEvent } from '../audio-event.js'
import { NO_ENGINE, SpeechService } from '../service.js'
import { Session, type SessionObserver } from '../session.js'
import { WRITE_BYTES } from '../utterance.js'
import { readSpeechFile } from './audio-file.js'
import { AsrIntent } from './intent.js'
import { AsrError, type AsrListener } from './listener.js'
import { AsrResultKey, PacMap, resultMap } from './result.js'

type Failure = [error: AsrError, message: string]

interface Setup {
  intent: AsrIntent
  listener: AsrListener
  isPcm: boolean
}

const api = new Api('AsrClient')
const asrIntent = v.instance(AsrIntent)
const buffer = v.union([v.instance(Uint8Array), v.instance(ArrayBuffer)])

const decibels = (rms: number) => 20 * Math.log10(Math.max(1, rms * 32_768))

/** Recognises one utterance for each `startListening`, from written PCM or a file. */
export class AsrClient {
  readonly #owner: AppProcess
  /** Lives from `init` to `destroy`. */
  #setup: Setup | undefined
  #session: Session | undefined
  /** Audio written after the session stopped by itself, for the one that its listener may start. */
  #backlog: Float32Array[] = []

  private constructor(owner: AppProcess) {
    this.#owner = owner
  }

  /** The client stands in for Java's `Optional` too, so `.orElse(null)` may follow, or not. */
  static createAsrClient(context?: unknown): AsrClient
  static createAsrClient(): AsrClient {
    return new AsrClient(currentProcess())
  }

  isPresent(): boolean {
    return true
  }

  get(): this {
    return this
  }

  orElse(other?: unknown): this
  orElse(): this {
    return this
  }

  /** Chooses the source of audio, and the listener. */
  init(intent: AsrIntent, listener: AsrListener): void {
    api.parse('init', [asrIntent, v.object({})], [intent, listener])
    this.cancel()
    const isPcm = intent.getAudioSourceType() === AsrIntent.AsrAudioSrcType.ASR_SRC_TYPE_PCM
    this.#setup = { intent, listener, isPcm }
    this.#later(() => listener.onInit?.(new PacMap()))
  }

  /** Takes the waits and the file's path from `intent`. Default: the one given to `init`. */
  startListening(intent: AsrIntent = this.#initialised().intent): void {
    api.parse('startListening', [asrIntent], [intent])
    const { listener, isPcm, intent: initial } = this.#initialised()
    const path = isPcm ? null : (intent.getFilePath() ?? initial.getFilePath())
    if (this.#session !== undefined) {
      return this.#refuse(AsrError.ERROR_RECOGNIZER_BUSY, 'A recognition is already under way.')
    }
    if (this.#owner.device.service(SpeechService).transcriber === undefined) {
      return this.#refuse(AsrError.ERROR_CLIENT, NO_ENGINE)
    }
    if (!isPcm && path === null) {
      return this.#refuse(
        AsrError.ERROR_INVALID_PARAMS,
        'The source is a file: call setFilePath, or choose ASR_SRC_TYPE_PCM.',
      )
    }
    const settings = {
      frontWaitMs: intent.getVadFrontWaitMs(),
      endWaitMs: intent.getVadEndWaitMs(),
      timeoutMs: intent.getTimeoutThresholdMs(),
    }
    this.#session = new Session(this.#owner, settings, this.#observer(listener))
    if (path !== null) void this.#owner.device.clock.hold(this.#playFile(this.#session, path))
    for (const samples of this.#backlog.splice(0)) this.#write(samples)
  }

  /** Takes the first `length` bytes, as 16 kHz mono 16-bit PCM. */
  writePcm(bytes: Uint8Array | ArrayBuffer, length?: number): void {
    api.parse('writePcm', [buffer], [bytes])
    const size = length ?? bytes.byteLength
    if (!this.#initialised().isPcm) {
      return this.#refuse(
        AsrError.ERROR_INVALID_PARAMS,
        'writePcm needs the source ASR_SRC_TYPE_PCM.',
      )
    }
    if (!WRITE_BYTES.includes(size) || size > bytes.byteLength) {
      const given = `${size} of a buffer of ${bytes.byteLength}`
      return this.#refuse(
        AsrError.ERROR_INVALID_PARAMS,
        `writePcm takes 640 or 1280 bytes, not ${given}.`,
      )
    }
    this.#write(decodePcm(bytes.slice(0, size), 's16'))
  }

  /** Stops taking audio, and recognises what has come. */
  stopListening(): void {
    this.#session?.finish()
  }

  /** Drops the recognition under way, which makes no more callbacks. */
  cancel(): void {
    this.#session?.cancel()
    this.#session = undefined
    this.#backlog = []
  }

  /** Cancels, and lets go of the listener. The client needs `init` again. */
  destroy(): void {
    this.cancel()
    this.#setup = undefined
  }

  #initialised(): Setup {
    if (this.#setup !== undefined) return this.#setup
    throw new BusinessError(AsrError.ERROR_CLIENT, 'The AsrClient is not initialized: call init.')
  }

  #write(samples: Float32Array): void {
    const stopReason = this.#session?.stopReason
    if (stopReason === undefined) this.#session?.write(samples)
    else if (stopReason !== 'finished') this.#backlog.push(samples)
  }

  async #playFile(session: Session, path: string): Promise<void> {
    try {
      session.write(await readSpeechFile(path))
      session.finish()
    } catch (error) {
      if (session.isOver) return
      this.cancel()
      this.#refuse(AsrError.ERROR_AUDIO, `Cannot read ${path}. ${(error as Error).message}`)
    }
  }

  #observer(listener: AsrListener): SessionObserver {
    let transcript: string | undefined
    return {
      started() {
        listener.onAudioStart?.()
        listener.onEvent?.(AudioEvent.STARTED, new PacMap())
      },
      audio(samples, rms) {
        listener.onBufferReceived?.(encodePcm(samples, 's16'))
        if (rms !== undefined) listener.onRmsChanged?.(decibels(rms))
      },
      speechBegan: () => listener.onBeginningOfSpeech?.(),
      speechEnded: () => listener.onEndOfSpeech?.(),
      stopped() {
        listener.onAudioEnd?.()
        listener.onEvent?.(AudioEvent.ENDED, new PacMap())
      },
      intermediate:
        listener.onIntermediateResults &&
        ((text) =>
          listener.onIntermediateResults?.(resultMap(AsrResultKey.RESULTS_INTERMEDIATE, text))),
      result: (text) => (transcript = text),
      ended: (error) => this.#conclude(listener, transcript, error),
    }
  }

  #conclude(listener: AsrListener, transcript?: string, error?: Error): void {
    const setup = this.#setup
    const failure = failureOf(transcript, error, this.#session?.stopReason === 'finished')
    this.#session = undefined
    if (failure !== undefined) this.#owner.deliver(() => this.#report(listener, failure))
    else if (transcript !== undefined) {
      this.#owner.deliver(() =>
        listener.onResults?.(resultMap(AsrResultKey.RESULTS_RECOGNITION, transcript)),
      )
    }
    // Listeners restart from both onError and onEnd, and the second start would be refused.
    if (this.#session === undefined && this.#setup === setup)
      this.#owner.deliver(() => listener.onEnd?.())
    if (this.#session === undefined) this.#backlog = []
  }

  #refuse(...failure: Failure): void {
    this.#later(() => {
      const { listener } = this.#initialised()
      if (listener.onError === undefined) throw new BusinessError(...failure)
      this.#report(listener, failure)
    })
  }

  /** The log gets the cause too, as a listener written for a phone reads only the code. */
  #report(listener: AsrListener, [error, message]: Failure): void {
    if (error !== AsrError.ERROR_SPEECH_TIMEOUT) this.#owner.device.log.warn('AsrClient', message)
    listener.onError?.(error, message)
  }

  #later(call: () => void): void {
    const setup = this.#setup
    queueMicrotask(() => {
      if (setup === this.#setup) this.#owner.deliver(call)
    })
  }
}

function failureOf(
  transcript: string | undefined,
  error: Error | undefined,
  wasStopped: boolean,
): Failure | undefined {
  if (error !== undefined) return [AsrError.ERROR_SERVER, error.message]
  if (transcript === '')
    return [AsrError.ERROR_NO_MATCH, 'The engine found no words in the speech.']
  if (transcript !== undefined || wasStopped) return undefined
  return [AsrError.ERROR_SPEECH_TIMEOUT, 'No speech was heard in time.']
}
