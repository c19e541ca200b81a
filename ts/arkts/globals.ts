import { uiGlobals } from '../arkui/globals/index.js'
import { NODE, type Struct } from '../arkui/rendering/struct.js'
import { Surfaces } from '../arkui/surface/surfaces.js'
import { deviceDate } from '../device/date.js'
import { deviceIntl } from '../device/intl.js'
import type { AppProcess } from '../device/process.js'
import { AbilityManager } from '../system/abilities/manager.js'
import { type Declared, SendableClasses } from '../kits/ArkTS/taskpool/sendable.js'
import { lazy } from '../util/lazy.js'
import { canIUse } from './capabilities.js'
import { ModuleLink } from './compiler/link.js'
import { appConsole } from './console.js'
import { hostGlobals } from './host-globals.js'
import { resourceGlobals } from './resources/globals.js'
import { timerGlobals } from './timers.js'

/** The names that app code has with no import, as one process sees them. */
export function processGlobals(process: AppProcess): Record<string, unknown> {
  const { device } = process
  return {
    ...timerGlobals(process),
    ...resourceGlobals(process),
    Date: deviceDate(device),
    Intl: deviceIntl(device),
    console: appConsole(process),
    canIUse,
    $ModuleLink: ModuleLink,
    $sendable: (name: string) => (declared: Declared) =>
      process.local(SendableClasses).add(name, declared),
    getContext: (component?: Struct) =>
      (component?.[NODE]?.node.surface ?? process.local(Surfaces).active)?.hostContext() ??
      device.service(AbilityManager).contextOf(process),
  }
}

/** What is the same in every process: ArkUI's names, and the language's. */
const sharedGlobals = lazy(
  () =>
    Object.create(hostGlobals().language, Object.getOwnPropertyDescriptors(uiGlobals())) as object,
)

/** A process's `globalThis`. What the app adds to it goes when the process does. */
export function createGlobals(process: AppProcess): Record<string, unknown> {
  const globals = processGlobals(process)
  globals.globalThis = globals
  return Object.setPrototypeOf(globals, sharedGlobals()) as Record<string, unknown>
}
