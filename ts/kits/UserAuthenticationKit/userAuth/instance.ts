import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { AuthenticationService } from '../../../system/authentication/service.js'
import { ACCESS_BIOMETRIC, credentialOf, type EnrolledState, enrolledState } from './credentials.js'
import { type AuthTrustLevel, UserAuthResultCode, type UserAuthType } from './enums.js'
import { AuthPrompts, RESULTS } from './prompts.js'

export interface AuthParam {
  challenge: Uint8Array
  authType: UserAuthType[]
  authTrustLevel: AuthTrustLevel
}

export interface UserAuthResult {
  result: number
  token?: Uint8Array
  authType?: UserAuthType
  enrolledState?: EnrolledState
}

export interface IAuthCallback {
  onResult(result: UserAuthResult): void
}

const api = new Api('UserAuthInstance')
const eventType = v.picklist(['result', 'authTip'])
const resultCallback = v.object({ onResult: v.function() })

/** One attempt to recognise the user. */
export class UserAuthInstance {
  readonly #owner: AppProcess
  readonly #param: AuthParam
  readonly #title: string
  #callback: IAuthCallback | undefined
  #stage: 'new' | 'started' | 'ended' = 'new'
  #closePrompt: (() => void) | undefined

  /** @internal */
  constructor(owner: AppProcess, param: AuthParam, title: string) {
    this.#owner = owner
    this.#param = param
    this.#title = title
  }

  /** Tips tell of a sensor's attempts. There is no sensor, so none is sent. */
  on(type: 'result' | 'authTip', callback: IAuthCallback | ((tip: never) => void)): void {
    api.parse(
      'on',
      [eventType, type === 'result' ? resultCallback : v.function()],
      [type, callback],
    )
    if (type === 'result') this.#callback = callback as IAuthCallback
  }

  off(type: 'result' | 'authTip', callback?: unknown): void {
    api.parse('off', [eventType], [type, callback])
    if (type === 'result') this.#callback = undefined
  }

  start(): void {
    const { app, device } = this.#owner
    app.requirePermission(ACCESS_BIOMETRIC)
    if (this.#stage !== 'new') throw generalError('An instance can be started only once.')
    this.#stage = 'started'

    const service = device.service(AuthenticationService)
    const usable = this.#param.authType.filter((type) => service.isEnrolled(credentialOf(type)))
    const [authType] = usable
    if (authType === undefined) return this.#end({ result: UserAuthResultCode.NOT_ENROLLED })

    const recognised = { authType, enrolledState: enrolledState(device, authType) }
    const prompts = device.service(AuthPrompts)
    const credentials = usable.map(credentialOf)
    const prompt = { bundleName: app.bundleName, title: this.#title, credentials }
    this.#closePrompt = prompts.show(prompt, (outcome) =>
      this.#end({
        result: RESULTS[outcome],
        ...(outcome === 'success' && {
          ...recognised,
          token: service.issueToken(this.#param.challenge),
        }),
      }),
    )
    if (prompts.current !== prompt) return
    this.#owner.onExit(this.#closePrompt)
    const advice = 'Answer with device.userAuth.answer().'
    device.log.warn('userAuth', `${app.bundleName} waits for the user. ${advice}`)
  }

  cancel(): void {
    this.#owner.app.requirePermission(ACCESS_BIOMETRIC)
    if (this.#stage !== 'started') throw generalError('No authentication is under way.')
    this.#closePrompt?.()
    this.#end({ result: UserAuthResultCode.CANCELED })
  }

  #end(result: UserAuthResult): void {
    this.#stage = 'ended'
    queueMicrotask(() => this.#owner.deliver(() => this.#callback?.onResult(result)))
  }
}

function generalError(reason: string): BusinessError {
  return new BusinessError(UserAuthResultCode.GENERAL_ERROR, `General operation error. ${reason}`)
}
