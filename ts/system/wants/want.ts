/** Says which ability to start, by name or by what it can do, and what to hand it. */
export class Want {
  declare bundleName?: string
  declare abilityName?: string
  declare moduleName?: string
  declare deviceId?: string
  declare uri?: string
  declare type?: string
  declare flags?: number
  declare action?: string
  declare entities?: string[]
  declare parameters?: Record<string, unknown>
}
