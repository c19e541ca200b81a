import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { type Access, parseUri, UriGrants } from '../../../device/uris.js'
import { type PersistedGrant, PersistedGrants } from './service.js'

export * as default from './index.js'

export enum OperationMode {
  READ_MODE = 1,
  WRITE_MODE = 2,
  CREATE_MODE = 4,
  DELETE_MODE = 8,
  RENAME_MODE = 16,
}

export enum PolicyErrorCode {
  PERSISTENCE_FORBIDDEN = 1,
  INVALID_MODE,
  INVALID_PATH,
  PERMISSION_NOT_PERSISTED,
}

export interface PolicyInfo {
  uri: string
  operationMode: number
}

const NOT_PERMITTED = 13900001
const MAX_POLICIES = 500
const ALL_MODES = 0b11111
const MESSAGES = {
  [PolicyErrorCode.PERSISTENCE_FORBIDDEN]: 'The app has not been given this access to the URI.',
  [PolicyErrorCode.INVALID_MODE]: 'The operation mode is invalid.',
  [PolicyErrorCode.INVALID_PATH]: 'It is not a file URI.',
  [PolicyErrorCode.PERMISSION_NOT_PERSISTED]: 'The permission has not been persisted.',
}

const api = new Api('fileShare')
const policies = v.pipe(
  v.array(v.object({ uri: v.string(), operationMode: v.number() })),
  v.nonEmpty(),
  v.maxLength(MAX_POLICIES),
)

const storeOf = ({ device }: AppProcess) => device.service(PersistedGrants)
const accessOf = (mode: number): Access =>
  mode === Number(OperationMode.READ_MODE) ? 'read' : 'write'

function persisted(
  caller: AppProcess,
  { uri, operationMode }: PolicyInfo,
): PersistedGrant | undefined {
  const grant = storeOf(caller).find(caller.app.bundleName, uri)
  return grant && operationMode > 0 && (grant.operationMode & operationMode) === operationMode
    ? grant
    : undefined
}

function faultOf({ uri, operationMode }: PolicyInfo): PolicyErrorCode | undefined {
  if (!parseUri(uri)) return PolicyErrorCode.INVALID_PATH
  if (operationMode < 1 || operationMode > ALL_MODES) return PolicyErrorCode.INVALID_MODE
  return undefined
}

/** Applies every policy that it can, and then fails with a list of the others. */
const forEachPolicy = (
  member: string,
  apply: (caller: AppProcess, policy: PolicyInfo) => PolicyErrorCode | undefined,
) =>
  api.operation(member, [policies], (caller, given) => {
    caller.app.requirePermission('ohos.permission.FILE_ACCESS_PERSIST')
    const data = given.flatMap((policy) => {
      const code = faultOf(policy) ?? apply(caller, policy)
      return code ? [{ uri: policy.uri, code, message: MESSAGES[code] }] : []
    })
    if (data.length > 0)
      throw Object.assign(new BusinessError(NOT_PERMITTED, 'Operation not permitted'), { data })
  }).async

const forEachPersisted = (
  member: string,
  apply: (caller: AppProcess, grant: PersistedGrant, mode: number) => void,
) =>
  forEachPolicy(member, (caller, policy) => {
    const grant = persisted(caller, policy)
    if (!grant) return PolicyErrorCode.PERMISSION_NOT_PERSISTED
    apply(caller, grant, policy.operationMode)
    return undefined
  })

export const persistPermission = forEachPolicy(
  'persistPermission',
  (caller, { uri, operationMode }) => {
    const hostPath = caller.local(UriGrants).find(uri, accessOf(operationMode))
    if (hostPath === undefined) return PolicyErrorCode.PERSISTENCE_FORBIDDEN
    const { bundleName } = caller.app
    const earlier = storeOf(caller).find(bundleName, uri)?.operationMode ?? 0
    storeOf(caller).put({ bundleName, uri, hostPath, operationMode: earlier | operationMode })
    return undefined
  },
)

export const revokePermission = forEachPersisted('revokePermission', (caller, grant, mode) => {
  storeOf(caller).put({ ...grant, operationMode: grant.operationMode & ~mode })
  caller.local(UriGrants).activated.delete(grant.uri)
})

export const activatePermission = forEachPersisted(
  'activatePermission',
  (caller, { uri, hostPath }, mode) => {
    const { activated } = caller.local(UriGrants)
    if (activated.get(uri)?.access !== 'write')
      activated.set(uri, { hostPath, access: accessOf(mode) })
  },
)

export const deactivatePermission = forEachPersisted('deactivatePermission', (caller, { uri }) => {
  caller.local(UriGrants).activated.delete(uri)
})

export const checkPersistentPermission = api.operation(
  'checkPersistentPermission',
  [policies],
  (caller, given) => given.map((policy) => persisted(caller, policy) !== undefined),
).async
