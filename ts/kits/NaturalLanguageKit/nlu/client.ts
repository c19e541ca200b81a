import { currentProcess } from '../../../device/current.js'
import type { AppProcess } from '../../../device/process.js'
import type { Token } from '../../../text/index.js'
import { LanguageService } from '../service.js'
import { parseRequest, type WordPosRequest } from './request.js'
import { NluError, ResponseResult } from './response.js'

export enum NluRequestType {
  REQUEST_TYPE_LOCAL = 0,
}

export type OnResultListener<T> = { onResult(result: T): void } | ((result: T) => void)

const success = (tokens?: Token[]) => new ResponseResult(NluError.SUCCESS_RESULT, 'success', tokens)

/** Part-of-speech tagging, one request at a time for each app. */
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
    const request = this.#admit(requestData, requestType)
    if (request instanceof ResponseResult) {
      this.#report(Promise.resolve(request), listener)
      return request
    }
    if (!listener)
      return success(this.#engine.tagger.tag(request.text, { granularity: request.type }))
    this.#report(this.#tagInBackground(request), listener)
    return success()
  }

  #admit(requestData: string, requestType: NluRequestType): WordPosRequest | ResponseResult {
    if (this.#session === undefined) {
      return new ResponseResult(
        NluError.NOT_INITIALIZED,
        'The service is not initialized: call init.',
      )
    }
    if (this.#session.isBusy) {
      return new ResponseResult(NluError.SYSTEM_BUSY, 'The system is busy with an earlier request.')
    }
    const request =
      requestType in NluRequestType
        ? parseRequest(requestData)
        : { problem: 'requestType is not known' }
    if (!('problem' in request)) return request
    return new ResponseResult(NluError.PARAMETER_ERROR, `Parameter error. ${request.problem}`)
  }

  async #tagInBackground({ text, type: granularity }: WordPosRequest): Promise<ResponseResult> {
    const session = Object.assign(this.#session ?? {}, { isBusy: true })
    try {
      const [tokens] = await this.#engine.tagger.tagMany([text], { granularity })
      return success(tokens)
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
