export const APLS = ['normal', 'system_basic', 'system_core'] as const

/** A privilege level, of an app or of a permission. */
export type Apl = (typeof APLS)[number]

/** What an app's signing profile says. */
export interface Signing {
  apl?: Apl
  /** The permissions above its level that it may hold. Default: all of `system_basic`. */
  acls?: readonly string[]
  appIdentifier?: string
}
