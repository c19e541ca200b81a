import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api, type Callback, callable } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import { Turns } from '../../../util/turns.js'
import { anyContext } from '../../../system/context/origin.js'
import { GrantStatus, PermissionStateChangeType, PermissionStatus, SwitchType } from './enums.js'
import { INVALID_PARAMETER, requestFromUser, requestInSettings, statusOf } from './request.js'

export * as default from './index.js'
export * from './enums.js'
export type { PermissionRequestResult } from './request.js'

export type Permissions = string
export type AtManager = typeof manager

export interface PermissionStateChangeInfo {
  change: PermissionStateChangeType
  tokenID: number
  permissionName: string
}

const SWITCH_ALREADY_ON = 12100013
const MAX_NAME_LENGTH = 256

const api = new Api('AtManager')
const names = v.array(v.string())
const eventType = v.literal('selfPermissionStateChange')
const listener = callable<Callback<PermissionStateChangeInfo>>()

const invalid = (reason: string) =>
  new BusinessError(INVALID_PARAMETER, `Invalid parameter. ${reason}`)

function checkName(name: string): void {
  if (name === '' || name.length > MAX_NAME_LENGTH)
    throw invalid(`A permission's name has 1 to ${MAX_NAME_LENGTH} characters.`)
}

function verify({ device }: AppProcess, tokenId: number, name: string): GrantStatus {
  return statusOf(
    [...device.apps.values()].some((app) => app.tokenId === tokenId && app.hasPermission(name)),
  )
}

const check = api.operation(
  'checkAccessToken',
  [v.number(), v.string()],
  (caller, tokenId, name) => {
    if (tokenId === 0) throw invalid('The token id is 0.')
    checkName(name)
    return verify(caller, tokenId, name)
  },
)

/** A process's listeners, each with the permissions it asked about. None means all. */
class Watchers {
  readonly all = new Map<Callback<PermissionStateChangeInfo>, string[]>()

  constructor(process: AppProcess) {
    const { permissions, tokenId: tokenID } = process.app
    process.onExit(
      permissions.changed.add((permissionName, isGranted) => {
        const change = isGranted
          ? PermissionStateChangeType.PERMISSION_GRANTED_OPER
          : PermissionStateChangeType.PERMISSION_REVOKED_OPER
        for (const [callback, watched] of [...this.all]) {
          if (watched.length === 0 || watched.includes(permissionName))
            process.deliver(callback, { change, tokenID, permissionName })
        }
      }),
    )
  }
}

const manager = {
  verifyAccessToken: api.operation('verifyAccessToken', [v.number(), v.string()], verify).async,
  verifyAccessTokenSync: check.sync,
  checkAccessToken: check.async,
  checkAccessTokenSync: check.sync,

  /** A second request waits for the first, whose answer may settle it too. */
  requestPermissionsFromUser: api.operation(
    'requestPermissionsFromUser',
    [anyContext, v.pipe(names, v.nonEmpty())],
    async (caller, _, list) => caller.local(Turns).take(async () => requestFromUser(caller, list)),
  ).async,

  requestPermissionOnSetting: api.operation(
    'requestPermissionOnSetting',
    [anyContext, v.pipe(names, v.nonEmpty())],
    async (caller, _, list) => requestInSettings(caller, list),
  ).async,

  /** The device has no way to turn these switches off. */
  requestGlobalSwitch: api.operation(
    'requestGlobalSwitch',
    [anyContext, v.enum(SwitchType)],
    (): boolean => {
      throw new BusinessError(SWITCH_ALREADY_ON, 'The specific global switch is already open.')
    },
  ).async,

  getSelfPermissionStatus: api.operation(
    'getSelfPermissionStatus',
    [v.string()],
    ({ app }, name) => {
      checkName(name)
      if (app.hasPermission(name)) return PermissionStatus.GRANTED
      if (!app.permissions.requested.has(name)) return PermissionStatus.INVALID
      return app.permissions.isDecided(name)
        ? PermissionStatus.DENIED
        : PermissionStatus.NOT_DETERMINED
    },
  ).sync,

  on: api.operation('on', [eventType, names, listener], (caller, _, list, callback) => {
    caller.local(Watchers).all.set(callback, list)
  }).sync,

  off: api.operation(
    'off',
    [eventType, names, v.optional(listener)],
    (caller, _, list, callback) => {
      const { all } = caller.local(Watchers)
      for (const [each, watched] of all)
        if (callback ? each === callback : String(watched) === String(list)) all.delete(each)
    },
  ).sync,
}

export function createAtManager(): AtManager {
  return complete({ ...manager }, '@ohos.abilityAccessCtrl#abilityAccessCtrl.AtManager')
}
