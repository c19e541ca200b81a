import * as v from 'valibot'

import { currentProcess } from '../../../device/current.js'
import type { AppProcess } from '../../../device/process.js'
import type { Token } from '../../../text/index.js'
import { describeIssue } from '../../../util/validate.js'
import { LanguageService } from '../service.js'
import { groupByModule, UNBUILT_MODULES } from './entities.js'
import { entityRequest, wordPosRequest } from './request.js'
import { NluError, ResponseResult } from './response.js'

export enum NluRequestType {
  REQUEST_TYPE_LOCAL = 0,
}

export type OnResultListener<T> = { onResult(result: T): void } | ((result: T) => void)

const success = (findings?: object) =>
  new ResponseResult(NluError.SUCCESS_RESULT, 'success', findings)
const badParameter = (problem: string) =>
  new ResponseResult(NluError.PARAMETER_ERROR, `Parameter error. ${problem}`)
const posOf = (tokens: Token[]) => ({ pos: tokens.map(({ word, tag }) => ({ word, tag })) })

/** Part-of-speech tagging and entity recognition, one request at a time for each app. */
export class NluClient {
  readonly #owner: AppProcess
  readonly #engine: LanguageService
  /** Lives from `init` to `destroy`. Work begun in an earlier session reports to no one. */
  #session: { isBusy: boolean } | undefined

  /** @internal */
  constructor(owner: AppProcess) {
    this.#owner = owner
    this.#engine = owner.device.service(LanguageService)
  }

  static getInstance(): NluClient {
    return currentProcess().local(NluClient)
  }

  init(_context?: unknown, listener?: OnResultListener<number> | null, isLoadModel = false): void {
    this.#session ??= { isBusy: false }
    const ready = isLoadModel ? this.#engine.warmUp() : Promise.resolve()
    const code = ready.then(
      () => NluError.SUCCESS_RESULT,
      () => NluError.SYSTEM_ERROR,
    )
    this.#report(code, listener)
  }

  /** Cancels the work under way. The client needs `init` again. */
  destroy(context?: unknown): void
  destroy(): void {
    this.#session = undefined
  }

  /** With a listener, the work leaves the main thread, and the return value says if it was taken. */
  getWordPos(
    requestData: string,
    requestType: NluRequestType = NluRequestType.REQUEST_TYPE_LOCAL,
    listener?: OnResultListener<ResponseResult> | null,
  ): ResponseResult {
    const request = this.#admit(wordPosRequest, requestData, requestType)
    if (request instanceof ResponseResult) return this.#refuse(request, listener)
    const { tagger } = this.#engine
    const { text, type: granularity } = request
    if (!listener) return success(posOf(tagger.tag(text, { granularity })))
    return this.#answerLater(listener, async () =>
      posOf((await tagger.tagMany([text], { granularity })).flat()),
    )
  }

  /** With a listener, the result goes there, and the return value says if the request was taken. */
  getEntity(
    requestData: string,
    requestType: NluRequestType = NluRequestType.REQUEST_TYPE_LOCAL,
    listener?: OnResultListener<ResponseResult> | null,
  ): ResponseResult {
    const request = this.#admit(entityRequest, requestData, requestType)
    if (request instanceof ResponseResult) return this.#refuse(request, listener)
    const { clock, timeZone, log } = this.#owner.device
    for (const name of UNBUILT_MODULES)
      if (request.module?.includes(name)) log.warn('nlu', `ohkits finds no ${name} entities.`)
    const find = () => {
      const entities = this.#engine.tagger.entities(request.text, { now: clock.now(), timeZone })
      return { entity: groupByModule(entities, request.module) }
    }
    if (!listener) return success(find())
    return this.#answerLater(listener, async () => this.#engine.warmUp().then(find))
  }

  #admit<Request>(
    schema: v.GenericSchema<string, Request>,
    requestData: string,
    requestType: NluRequestType,
  ): Request | ResponseResult {
    if (this.#session === undefined) {
      return new ResponseResult(
        NluError.NOT_INITIALIZED,
        'The service is not initialized: call init.',
      )
    }
    if (this.#session.isBusy) {
      return new ResponseResult(NluError.SYSTEM_BUSY, 'The system is busy with an earlier request.')
    }
    if (!(requestType in NluRequestType)) return badParameter('requestType is not known')
    const parsed = v.safeParse(schema, requestData, { abortEarly: true })
    return parsed.success ? parsed.output : badParameter(describeIssue('request', parsed.issues[0]))
  }

  #refuse(
    refusal: ResponseResult,
    listener: OnResultListener<ResponseResult> | null | undefined,
  ): ResponseResult {
    this.#report(Promise.resolve(refusal), listener)
    return refusal
  }

  #answerLater(
    listener: OnResultListener<ResponseResult>,
    work: () => Promise<object>,
  ): ResponseResult {
    this.#report(this.#whileBusy(work), listener)
    return success()
  }

  async #whileBusy(work: () => Promise<object>): Promise<ResponseResult> {
    const session = Object.assign(this.#session ?? {}, { isBusy: true })
    try {
      return success(await work())
    } catch (error) {
      return new ResponseResult(NluError.SYSTEM_ERROR, (error as Error).message)
    } finally {
      session.isBusy = false
    }
  }

  #report<T>(outcome: Promise<T>, listener: OnResultListener<T> | null | undefined): void {
    const session = this.#session
    void this.#owner.device.clock.hold(outcome).then((result) => {
      if (!listener || session !== this.#session) return
      this.#owner.deliver(() =>
        typeof listener === 'function' ? listener(result) : listener.onResult(result),
      )
    })
  }
}
