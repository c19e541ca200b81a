import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { ACCESS_BIOMETRIC, credentialOf, enrolledState, requireTrustLevel } from './credentials.js'
import { UserAuthInstance } from './instance.js'

export * as default from './index.js'
export * from './enums.js'
export type { EnrolledState } from './credentials.js'
export type { AuthParam, IAuthCallback, UserAuthInstance, UserAuthResult } from './instance.js'

export const MAX_ALLOWABLE_REUSE_DURATION = 300_000

const api = new Api('userAuth')

const authParam = v.object({
  challenge: v.pipe(v.instance(Uint8Array), v.maxLength(32)),
  authType: v.pipe(v.array(v.number()), v.minLength(1)),
  authTrustLevel: v.number(),
})

const widgetParam = v.object({
  title: v.pipe(v.string(), v.minLength(1), v.maxLength(500)),
  navigationButtonText: v.optional(v.pipe(v.string(), v.maxLength(60))),
})

export const getAvailableStatus = api.operation(
  'getAvailableStatus',
  [v.number(), v.number()],
  ({ app, device }, type, trustLevel) => {
    app.requirePermission(ACCESS_BIOMETRIC)
    credentialOf(type)
    requireTrustLevel(trustLevel)
    enrolledState(device, type)
  },
).sync

export const getEnrolledState = api.operation(
  'getEnrolledState',
  [v.number()],
  ({ app, device }, type) => {
    app.requirePermission(ACCESS_BIOMETRIC)
    return enrolledState(device, type)
  },
).sync

export const getUserAuthInstance = api.operation(
  'getUserAuthInstance',
  [authParam, widgetParam],
  (caller, param, { title }) => {
    for (const type of param.authType) credentialOf(type)
    requireTrustLevel(param.authTrustLevel)
    return new UserAuthInstance(caller, param, title)
  },
).sync
