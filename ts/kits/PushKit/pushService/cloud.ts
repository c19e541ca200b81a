import { randomBytes } from 'node:crypto'
import * as v from 'valibot'

import { ConditionService } from '../../../device/conditions/service.js'
import type { Device } from '../../../device/device.js'
import { StoredState } from '../../../device/stored-state.js'
import { deliver } from './delivery.js'
import {
  isNotification,
  type PushRequest,
  type PushResult,
  readRequest,
  RESULT_CODES,
  type SendType,
  UNSET,
} from './request.js'
import { type Push, WaitingPushes } from './waiting.js'

const TOKEN_BYTES = 84
const TOKEN_FORMAT = /^[\w-]{112}$/

/** Well above the ids that apps give their own notifications. */
const FIRST_SERIAL = 2 ** 30

const registration = v.object({ token: v.optional(v.string()), profiles: v.array(v.string()) })
type Registration = v.InferOutput<typeof registration>

function byReason(illegalTokens: string[]): Record<string, string[]> {
  const groups: Record<string, string[]> = {}
  for (const token of illegalTokens) {
    const reason = TOKEN_FORMAT.test(token) ? 'noRight' : 'tokenFormatError'
    groups[reason] = [...(groups[reason] ?? []), token]
  }
  return groups
}

/** Stands in for the push service's servers: it issues tokens, and takes a backend's requests. */
export class PushCloud {
  readonly #stored: StoredState<Record<string, Registration>>
  readonly #waiting: WaitingPushes
  #serial = FIRST_SERIAL

  constructor(private readonly device: Device) {
    this.#stored = new StoredState(device, {
      name: 'push',
      version: 1,
      schema: v.record(v.string(), registration),
      initial: () => ({}),
    })
    this.#waiting = new WaitingPushes(device)
    device.service(ConditionService).chosenChanged.add(() => this.#deliverWaiting())
    device.appInstalled.add(() => this.#deliverWaitingSoon())
    this.#deliverWaitingSoon()
  }

  /** The cloud is in this process, so the host's own network does not count. */
  get isReachable(): boolean {
    return this.device.service(ConditionService).chosen.network !== 'none'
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
    this.#waiting.take((each) => each === bundleName)
  }

  issueToken(bundleName: string): string {
    return this.#stored.exclusively(() => {
      if (!this.registration(bundleName).token)
        this.update(bundleName, () => ({ token: randomBytes(TOKEN_BYTES).toString('base64url') }))
      return this.registration(bundleName).token!
    })
  }

  result(kind: keyof typeof RESULT_CODES, msg: string): PushResult {
    return { code: RESULT_CODES[kind], msg, requestId: String(++this.#serial) }
  }

  send(body: PushRequest, givenType?: SendType): PushResult {
    const request = readRequest(body, givenType)
    if (Array.isArray(request)) return this.result(...request)
    const { type, payload, target, pushOptions } = request
    const expiresAt = this.device.clock.now() + pushOptions.ttl * 1000
    const collapses = isNotification(type) && pushOptions.collapseKey !== UNSET
    const collapseKey = collapses ? pushOptions.collapseKey : undefined

    const known = new Set<string>()
    this.#deliverWaiting()
    for (const { bundleName } of this.device.apps.values()) {
      const { token } = this.registration(bundleName)
      if (token === undefined || !target.token.includes(token)) continue
      known.add(token)
      const push = { bundleName, token, type, payload, expiresAt, collapseKey }
      if (this.isReachable) this.#deliver(push)
      else this.#waiting.add(push)
    }

    const illegal = target.token.filter((token) => !known.has(token))
    if (illegal.length === 0) return this.result('success', 'Success')
    const failures = { failure: illegal.length, illegalTokens: byReason(illegal) }
    const success = target.token.length - illegal.length
    return success === 0
      ? this.result('allTokensInvalid', JSON.stringify(failures))
      : this.result('someTokensInvalid', JSON.stringify({ success, ...failures }))
  }

  /** An app's code must not start in the middle of its installation. */
  #deliverWaitingSoon(): void {
    if (!this.#waiting.isEmpty) this.device.clock.after(0, () => this.#deliverWaiting())
  }

  #deliverWaiting(): void {
    if (!this.isReachable) return
    for (const push of this.#waiting.take((name) => this.device.apps.has(name))) this.#deliver(push)
  }

  #deliver(push: Push): void {
    const { bundleName, payload } = push
    const { token, profiles } = this.registration(bundleName)
    const profileId = payload.notification?.profileId ?? payload.profileId
    const drop = (reason: string) =>
      this.device.log.warn('push', `A push is dropped: ${bundleName} ${reason}.`)
    if (token !== push.token) drop('has deleted its token')
    else if (profileId !== undefined && !profiles.includes(profileId))
      drop(`has not bound the profile ${profileId}`)
    else deliver(this.device.app(bundleName), push, ++this.#serial)
  }
}
