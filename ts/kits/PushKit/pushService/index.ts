import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api, callable, reference } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { ORIGIN } from '../../../system/context/origin.js'
import type { UIAbility } from '../../../system/abilities/ui-ability.js'
import { AppProfileType, type PushPayload } from '../pushCommon/index.js'
import { PushCloud } from './cloud.js'
import { LISTENER_ACTION, listenersOf, Receivers, takeHeldMessage } from './delivery.js'
import { PUSH_TYPES } from './request.js'

export * as default from './index.js'
export type { PushType } from './request.js'

const ALREADY_REGISTERED = 1000900005
const NO_NETWORK = 1000900011
const TOO_MANY_PROFILES = 1000900015
const MAX_PROFILES = 10

const api = new Api('pushService')
const profileId = v.pipe(v.string(), v.nonEmpty(), v.maxLength(64))

const cloudOf = ({ device }: AppProcess) => device.service(PushCloud)

export const getToken = api.operation('getToken', [], (caller) => {
  if (!cloudOf(caller).isReachable)
    throw new BusinessError(NO_NETWORK, 'The network is unavailable.')
  return cloudOf(caller).issueToken(caller.app.bundleName)
}).async
export const deleteToken = api.operation('deleteToken', [], (caller) =>
  cloudOf(caller).update(caller.app.bundleName, () => ({ token: undefined })),
).async

export const bindAppProfileId = api.operation(
  'bindAppProfileId',
  [v.enum(AppProfileType), profileId],
  (caller, _, id) =>
    cloudOf(caller).update(caller.app.bundleName, ({ profiles }) => {
      const others = profiles.filter((each) => each !== id)
      if (others.length >= MAX_PROFILES)
        throw new BusinessError(
          TOO_MANY_PROFILES,
          `The number of bound profiles exceeds the maximum, ${MAX_PROFILES}.`,
        )
      return { profiles: [...others, id] }
    }),
).async

export const unbindAppProfileId = api.operation('unbindAppProfileId', [profileId], (caller, id) =>
  cloudOf(caller).update(caller.app.bundleName, ({ profiles }) => ({
    profiles: profiles.filter((each) => each !== id),
  })),
).async

export const receiveMessage = api.operation(
  'receiveMessage',
  [v.picklist(PUSH_TYPES), reference<UIAbility>(), callable<(payload: PushPayload) => void>()],
  (caller, type, ability, onMessage) => {
    const receivers = caller.local(Receivers).byType
    const origin = (ability as Partial<UIAbility>).context?.[ORIGIN]
    if (receivers.has(type))
      throw new BusinessError(
        ALREADY_REGISTERED,
        `Messages of the same push type cannot be received repeatedly: ${type}.`,
      )
    if (!origin || !listenersOf(caller.app).some(({ component }) => component === origin.component))
      return caller.device.log.warn(
        'push',
        `receiveMessage('${type}') will get nothing: its ability does not declare ${LISTENER_ACTION}.`,
      )
    receivers.set(type, onMessage)
    origin.lifetime.onEnd(() => receivers.delete(type))
    takeHeldMessage(caller)
  },
).sync
