import type { Apl } from './signing.js'

const PREFIX = 'ohos.permission.'

const setOf = (names: string) =>
  new Set(
    names
      .trim()
      .split(/\s+/)
      .map((name) => PREFIX + name),
  )

const GRANTED_BY_USER = setOf(`
`)

const NORMAL = setOf(`
`)

const SYSTEM_CORE = setOf(`
`)

export const needsUser = (permission: string): boolean => GRANTED_BY_USER.has(permission)

/** Most permissions are `system_basic`, so those are not listed. */
export function levelOf(permission: string): Apl {
  if (NORMAL.has(permission) || !permission.startsWith(PREFIX)) return 'normal'
  return SYSTEM_CORE.has(permission) ? 'system_core' : 'system_basic'
}

/** Permissions with the same group are granted in one dialog. */
export function groupOf(permission: string): string {
  return permission.replace(/\.(READ|WRITE|APPROXIMATELY)_/, '.')
}
