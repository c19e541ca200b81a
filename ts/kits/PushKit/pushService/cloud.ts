import { randomBytes } from 'node:crypto'
import * as v from 'valibot'

import type { Device } from '../../../device/device.js'
import { StoredState } from '../../../device/stored-state.js'
import { describeIssue } from '../../../util/validate.js'
import { deliver } from './delivery.js'
import {
  MAX_MESSAGE_BYTES,
  MAX_TOKENS,
  pushRequest,
  type PushResult,
  type PushType,
  RESULT_CODES,
} from './request.js'

/** Well above the ids that apps give their own notifications. */
const FIRST_SERIAL = 2 ** 30

const registration = v.object({ token: v.optional(v.string()), profiles: v.array(v.string()) })
type Registration = v.InferOutput<typeof registration>

/** Stands in for the push service's servers: it issues tokens, and takes a backend's requests. */
export class PushCloud {
  readonly #stored: StoredState<Record<string, Registration>>
  #serial = FIRST_SERIAL

  constructor(private readonly device: Device) {
    this.#stored = new StoredState(device, {
      name: 'push',
      version: 1,
      schema: v.record(v.string(), registration),
      initial: () => ({}),
    })
  }

  registration(bundleName: string): Registration {
    return Object.hasOwn(this.#stored.value, bundleName)
      ? this.#stored.value[bundleName]!
      : { profiles: [] }
  }

  /** `changes` is given what is stored, which no other process can alter meanwhile. */
  update(bundleName: string, changes: (old: Registration) => Partial<Registration>): void {
    this.#stored.update((draft) => {
      const old = this.registration(bundleName)
      draft[bundleName] = { ...old, ...changes(old) }
    })
  }

  forget(bundleName: string): void {
    this.#stored.update((draft) => delete draft[bundleName])
  }

  issueToken(bundleName: string): string {
    return this.#stored.exclusively(() => {
      if (!this.registration(bundleName).token)
        this.update(bundleName, () => ({ token: randomBytes(84).toString('base64url') }))
      return this.registration(bundleName).token!
    })
  }

  result(kind: keyof typeof RESULT_CODES, msg: string): PushResult {
    return { code: RESULT_CODES[kind], msg, requestId: String(++this.#serial) }
  }

  /** With no type, a request with a notification is `DEFAULT`, and any other is `BACKGROUND`. */
  send(body: unknown, givenType?: PushType): PushResult {
    const parsed = v.safeParse(pushRequest, body, { abortEarly: true })
    if (!parsed.success) return this.result('badStructure', describeIssue('body', parsed.issues[0]))
    const { target, ...message } = parsed.output
    const { payload } = message
    const type = givenType ?? (payload.notification ? 'DEFAULT' : 'BACKGROUND')
    const needed = type === 'DEFAULT' || type === 'IM' ? 'notification' : 'extraData'
    if (payload[needed] === undefined)
      return this.result('badStructure', `A ${type} push needs payload.${needed}`)
    if (target.token.length > MAX_TOKENS)
      return this.result('tooManyTokens', `A request has up to ${MAX_TOKENS} tokens`)
    if (Buffer.byteLength(JSON.stringify(message)) > MAX_MESSAGE_BYTES)
      return this.result('tooLarge', `A message has up to ${MAX_MESSAGE_BYTES} bytes`)

    const apps = [...this.device.apps.values()].filter(({ bundleName }) =>
      target.token.includes(this.registration(bundleName).token!),
    )
    const illegalTokens = target.token.filter(
      (token) => !apps.some(({ bundleName }) => this.registration(bundleName).token === token),
    )
    const profileId = payload.notification?.profileId ?? payload.profileId
    for (const app of apps) {
      if (profileId === undefined || this.registration(app.bundleName).profiles.includes(profileId))
        deliver(app, type, payload, ++this.#serial)
      else
        this.device.log.warn(
          'push',
          `A push is dropped: ${app.bundleName} has not bound the profile ${profileId}.`,
        )
    }
    if (illegalTokens.length === 0) return this.result('success', 'Success')
    if (apps.length === 0) return this.result('allTokensInvalid', 'All the tokens are invalid')
    return this.result(
      'someTokensInvalid',
      JSON.stringify({ success: apps.length, failure: illegalTokens.length, illegalTokens }),
    )
  }
}
