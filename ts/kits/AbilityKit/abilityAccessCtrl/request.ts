import { BusinessError } from '../../../device/business-error.js'
import { ALLOW, DENY, DialogService } from '../../../device/dialogs.js'
import { groupOf, needsUser } from '../../../device/permissions/catalog.js'
import type { AppProcess } from '../../../device/process.js'
import { GrantStatus } from './enums.js'

export const INVALID_PARAMETER = 12100001
const ALL_GRANTED = 12100011
const NOT_YET_REFUSED = 12100012
const INVALID_REQUEST = 2

export interface PermissionRequestResult {
  permissions: string[]
  /** 0 granted, -1 refused, 2 not a permission that this app can ask for. */
  authResults: number[]
  dialogShownResults: boolean[]
}

export const statusOf = (isGranted: boolean): GrantStatus =>
  isGranted ? GrantStatus.PERMISSION_GRANTED : GrantStatus.PERMISSION_DENIED

/** One dialog for each group of permissions, in turn. */
async function ask(caller: AppProcess, names: string[]): Promise<void> {
  for (const group of new Set(names.map(groupOf))) {
    const members = names.filter((name) => groupOf(name) === group)
    const content = {
      title: `允许 ${caller.app.bundleName} 使用权限?`,
      text: members.join('\n'),
      buttons: [DENY, ALLOW],
    }
    const answer = await caller.device.service(DialogService).ask(caller, content)
    if (answer === undefined) return
    for (const name of members) caller.app.permissions.set(name, answer === ALLOW)
  }
}

/** The user is asked about a permission once. After a refusal, only the settings can grant it. */
export async function requestFromUser(
  caller: AppProcess,
  names: string[],
): Promise<PermissionRequestResult> {
  const { app } = caller
  const canAsk = (name: string) => app.permissions.requested.has(name) && needsUser(name)
  const asked = names.filter(
    (name) => canAsk(name) && !app.hasPermission(name) && !app.permissions.isDecided(name),
  )
  await ask(caller, asked)
  return {
    permissions: names,
    authResults: names.map((name) =>
      app.hasPermission(name) || canAsk(name) ? statusOf(app.hasPermission(name)) : INVALID_REQUEST,
    ),
    dialogShownResults: names.map((name) => asked.includes(name)),
  }
}

export async function requestInSettings(
  caller: AppProcess,
  names: string[],
): Promise<GrantStatus[]> {
  const { app } = caller
  if (!names.every((name) => app.permissions.requested.has(name) && needsUser(name))) {
    throw new BusinessError(
      INVALID_PARAMETER,
      'Invalid parameter. A permission is not declared, or is not for the user to grant.',
    )
  }
  const missing = names.filter((name) => !app.hasPermission(name))
  if (missing.length === 0)
    throw new BusinessError(ALL_GRANTED, 'All permissions in the list have been granted.')
  if (!missing.every((name) => app.permissions.isDecided(name))) {
    throw new BusinessError(
      NOT_YET_REFUSED,
      'The list has a permission that the user has not refused.',
    )
  }
  await ask(caller, missing)
  return names.map((name) => statusOf(app.hasPermission(name)))
}
