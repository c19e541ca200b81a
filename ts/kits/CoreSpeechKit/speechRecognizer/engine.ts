import * as v from 'valibot'

import { decodePcm } from '../../../audio/index.js'
import { refuseInWork } from '../../../device/barred.js'
import { BusinessError } from '../../../device/business-error.js'
import { Api, type AsyncForms } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import { integer } from '../../../util/validate.js'
import { Microphone } from '../../../system/microphone/microphone.js'
import { AudioEvent } from '../audio-event.js'
import { LANGUAGE, Session, type SessionObserver } from '../session.js'
import { SAMPLE_RATE, WRITE_BYTES } from '../utterance.js'
import { RecognizerError } from './errors.js'
import type { LanguageQuery, RecognitionListener, StartParams } from './types.js'

const MICROPHONE = 'ohos.permission.MICROPHONE'
const FROM_MICROPHONE = 0
const FROM_WRITES = 1

const api = new Api('SpeechRecognitionEngine', { badArguments: 'reject' })
const id = v.pipe(v.string(), v.nonEmpty())
const languageQuery: v.GenericSchema<LanguageQuery> = v.object({ sessionId: id })
const audioChunk = v.pipe(
  v.instance(Uint8Array),
  v.check(({ length }) => WRITE_BYTES.includes(length), 'The length must be 640 or 1280 bytes'),
)

const startParams = (longestMs: number) =>
  v.object({
    sessionId: id,
    audioInfo: v.object({
      audioType: v.literal('pcm'),
      sampleRate: v.literal(SAMPLE_RATE),
      soundChannel: v.literal(1),
      sampleBit: v.literal(16),
    }),
    extraParams: v.optional(
      v.object({
        recognitionMode: v.optional(v.picklist([FROM_MICROPHONE, FROM_WRITES]), FROM_WRITES),
        vadBegin: v.optional(integer(500, 10_000), 10_000),
        vadEnd: v.optional(integer(500, 10_000), 800),
        maxAudioDuration: v.optional(integer(20_000, longestMs), 20_000),
        recognizerOption: v.optional(
          v.object({ enablePartialResult: v.optional(v.boolean(), true) }),
          {},
        ),
      }),
      {},
    ),
  })
const shortParams = startParams(60_000)
const longParams = startParams(8 * 3_600_000)

/** Recognises one sentence in each session, or in long mode, sentence after sentence. */
export class SpeechRecognitionEngine {
  readonly #owner: AppProcess
  readonly #isLong: boolean
  #listener: RecognitionListener | undefined
  #latest: { sessionId: string; session: Session; takesWrites: boolean } | undefined
  #isShutDown = false

  /** @internal */
  constructor(owner: AppProcess, isLong: boolean) {
    this.#owner = owner
    this.#isLong = isLong
  }

  readonly listLanguages: AsyncForms<[params: LanguageQuery], string[]> = api.operation(
    'listLanguages',
    [languageQuery],
    () => {
      this.#requireAlive()
      return [LANGUAGE]
    },
  ).async

  setListener(listener: RecognitionListener): void {
    api.parse('setListener', [v.object({})], [listener])
    this.#listener = listener
  }

  startListening(params: StartParams): void {
    const schema = this.#isLong ? longParams : shortParams
    const [{ sessionId, extraParams }] = api.parse('startListening', [schema], [params])
    const takesWrites = extraParams.recognitionMode === FROM_WRITES
    if (this.isBusy()) {
      return this.#refuse(
        sessionId,
        RecognizerError.START_FAILED,
        'Start listening failed. A session is under way.',
      )
    }
    if (!takesWrites) refuseInWork('The microphone')
    if (!takesWrites && !this.#owner.app.hasPermission(MICROPHONE)) {
      return this.#refuse(
        sessionId,
        RecognizerError.NO_MICROPHONE_PERMISSION,
        `The app does not hold ${MICROPHONE}.`,
      )
    }
    const settings = {
      frontWaitMs: this.#isLong ? undefined : extraParams.vadBegin,
      endWaitMs: extraParams.vadEnd,
      timeoutMs: extraParams.maxAudioDuration,
      isContinuous: this.#isLong,
    }
    const observer = this.#observer(sessionId, extraParams.recognizerOption.enablePartialResult)
    const session = new Session(this.#owner, settings, observer)
    this.#latest = { sessionId, session, takesWrites }
    if (takesWrites) return
    const microphone = this.#owner.device.service(Microphone)
    const format = { sampleRate: SAMPLE_RATE, channels: 1 }
    session.attach(microphone.listen(this.#owner, format, (samples) => session.write(samples)))
  }

  writeAudio(sessionId: string, audio: Uint8Array): void {
    api.parse('writeAudio', [id, audioChunk], [sessionId, audio])
    const session = this.#find(sessionId)
    if (session?.stopReason === 'timeout') {
      this.#refuse(
        sessionId,
        RecognizerError.AUDIO_TOO_LONG,
        'The audio is longer than maxAudioDuration.',
      )
    } else if (session === undefined || session.isOver || !this.#latest?.takesWrites) {
      this.#refuse(
        sessionId,
        RecognizerError.WRITE_FAILED,
        `Write audio failed. Session ${sessionId} takes no audio.`,
      )
    } else session.write(decodePcm(audio, 's16'))
  }

  finish(sessionId: string): void {
    this.#running('finish', sessionId, RecognizerError.FINISH_FAILED)?.finish()
  }

  cancel(sessionId: string): void {
    this.#running('cancel', sessionId, RecognizerError.CANCEL_FAILED)?.cancel()
  }

  isBusy(): boolean {
    this.#requireAlive()
    return this.#latest?.session.isOver === false
  }

  shutdown(): void {
    this.#latest?.session.cancel()
    this.#latest = undefined
    this.#isShutDown = true
  }

  #requireAlive(): void {
    if (!this.#isShutDown) return
    throw new BusinessError(
      RecognizerError.NOT_INITIALIZED,
      'The engine is not initialized: it was shut down.',
    )
  }

  #find(sessionId: string): Session | undefined {
    this.#requireAlive()
    return this.#latest?.sessionId === sessionId ? this.#latest.session : undefined
  }

  #running(member: string, sessionId: string, code: RecognizerError): Session | undefined {
    api.parse(member, [id], [sessionId])
    const session = this.#find(sessionId)
    if (session?.isOver === false) return session
    this.#refuse(sessionId, code, `Cannot ${member} session ${sessionId}: it is not under way.`)
    return undefined
  }

  #refuse(sessionId: string, code: RecognizerError, message: string): void {
    const listener = this.#listener
    if (listener?.onError === undefined) throw new BusinessError(code, message)
    queueMicrotask(() => this.#owner.deliver(() => listener.onError?.(sessionId, code, message)))
  }

  #observer(sessionId: string, wantsPartials: boolean): SessionObserver {
    let lastSentence = ''
    const report = (result: string, isFinal: boolean, isLast: boolean) =>
      this.#listener?.onResult?.(sessionId, { isFinal, isLast, result })
    return {
      started: () => this.#listener?.onStart?.(sessionId, 'startListening success.'),
      speechBegan: () =>
        this.#listener?.onEvent?.(sessionId, AudioEvent.STARTED, 'speech started.'),
      speechEnded: () => this.#listener?.onEvent?.(sessionId, AudioEvent.ENDED, 'speech stopped.'),
      ...(wantsPartials && { intermediate: (text: string) => report(text, false, false) }),
      result(text, isLast) {
        if (isLast) lastSentence = text
        else report(text, true, false)
      },
      ended: (error) => {
        if (error !== undefined)
          return this.#refuse(sessionId, RecognizerError.RECOGNITION_FAILED, error.message)
        this.#owner.deliver(report, lastSentence, true, true)
        this.#listener?.onComplete?.(sessionId, 'recognize complete.')
      },
    }
  }
}

complete(
  SpeechRecognitionEngine.prototype,
  '@hms.ai.speechRecognizer#speechRecognizer.SpeechRecognitionEngine',
)
