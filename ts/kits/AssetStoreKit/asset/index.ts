import { types } from 'node:util'
import * as v from 'valibot'

import { BusinessError, parameterError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { AuthenticationService } from '../../../system/authentication/service.js'
import { type AssetMap, checkTags, NORMAL_LABELS, SEARCHABLE, type Value } from './attributes.js'
import { Challenges } from './challenges.js'
import {
  Accessibility,
  AuthType,
  ConflictResolution,
  ErrorCode,
  SyncType,
  Tag,
  WrapType,
} from './enums.js'
import { queryAssets } from './query.js'
import { AssetStore } from './store.js'

export * as default from './index.js'
export * from './enums.js'
export type { AssetMap, Value } from './attributes.js'

const DEFAULT_VALIDITY_SECONDS = 60

const DEFAULTS: [Tag, Value][] = [
  [Tag.ACCESSIBILITY, Accessibility.DEVICE_FIRST_UNLOCKED],
  [Tag.REQUIRE_PASSWORD_SET, false],
  [Tag.AUTH_TYPE, AuthType.NONE],
  [Tag.SYNC_TYPE, SyncType.NEVER],
  [Tag.IS_PERSISTENT, false],
  [Tag.REQUIRE_ATTR_ENCRYPTED, false],
  [Tag.WRAP_TYPE, WrapType.NEVER],
]

const api = new Api('asset')
const assetMap = v.custom<AssetMap>(types.isMap, 'Expected a Map')

export const { async: add, sync: addSync } = api.operation(
  'add',
  [assetMap],
  ({ app, device }, attributes) => {
    checkTags(attributes, [Tag.SECRET, Tag.ALIAS], [...SEARCHABLE, Tag.CONFLICT_RESOLUTION])
    if (attributes.has(Tag.IS_PERSISTENT))
      app.requirePermission('ohos.permission.STORE_PERSISTENT_DATA')
    const hasPassword = device.service(AuthenticationService).isEnrolled('pin')
    if (attributes.get(Tag.REQUIRE_PASSWORD_SET) && !hasPassword) {
      const message = 'The screen lock status does not match. The user has set no password.'
      throw new BusinessError(ErrorCode.STATUS_MISMATCH, message)
    }
    const asset = new Map([...DEFAULTS, ...attributes])
    const overwrite = asset.get(Tag.CONFLICT_RESOLUTION) === ConflictResolution.OVERWRITE
    asset.delete(Tag.CONFLICT_RESOLUTION)
    device.service(AssetStore).add(app.bundleName, asset, { overwrite })
  },
)

export const { async: query, sync: querySync } = api.operation('query', [assetMap], queryAssets)

export const { async: update, sync: updateSync } = api.operation(
  'update',
  [assetMap, assetMap],
  ({ app, device }, wanted, changes) => {
    checkTags(wanted, [Tag.ALIAS], SEARCHABLE)
    checkTags(changes, [], [Tag.SECRET, ...NORMAL_LABELS])
    if (changes.size === 0) throw parameterError('There are no attributes to update.')
    device.service(AssetStore).update(app.bundleName, wanted, changes)
  },
)

export const { async: remove, sync: removeSync } = api.operation(
  'remove',
  [assetMap],
  ({ app, device }, wanted) => {
    checkTags(wanted, [], SEARCHABLE)
    device.service(AssetStore).remove(app.bundleName, wanted)
  },
)

export const { async: preQuery, sync: preQuerySync } = api.operation(
  'preQuery',
  [assetMap],
  (caller, wanted) => {
    checkTags(wanted, [], [...SEARCHABLE, Tag.AUTH_VALIDITY_PERIOD])
    if (wanted.get(Tag.AUTH_TYPE) === AuthType.NONE)
      throw parameterError('preQuery is for assets whose AUTH_TYPE is ANY.')
    const guarded = new Map(wanted).set(Tag.AUTH_TYPE, AuthType.ANY)
    caller.device.service(AssetStore).find(caller.app.bundleName, guarded)
    const validSeconds = Number(wanted.get(Tag.AUTH_VALIDITY_PERIOD) ?? DEFAULT_VALIDITY_SECONDS)
    return caller.local(Challenges).issue(validSeconds)
  },
)

export const { async: postQuery, sync: postQuerySync } = api.operation(
  'postQuery',
  [assetMap],
  (caller, handle) => {
    checkTags(handle, [Tag.AUTH_CHALLENGE], [])
    caller.local(Challenges).withdraw(handle.get(Tag.AUTH_CHALLENGE) as Uint8Array)
  },
)
