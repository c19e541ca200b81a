import { currentProcess } from '../device/current.js'
import { VOIP_CAPABILITY, VOIP_DEVICE_TYPES } from '../kits/CallServiceKit/voipCall/availability.js'
import { unbuiltExport } from '../kits/module-set.js'
import { providedModules } from '../kits/modules.js'
import { deviceCapabilities } from '../sdk/catalogue.js'
import { capabilitiesOf } from '../sdk/exports.js'
import { lazy } from '../util/lazy.js'
import { PlatformModules } from './platform.js'

const platform = new PlatformModules()

/** Each export of a provided module that does something, with the capability that it needs. */
const candidates = lazy(() =>
  providedModules()
    .filter((specifier) => !specifier.startsWith('@kit.'))
    .flatMap((specifier) =>
      [...capabilitiesOf(specifier)].map(([name, capability]) => ({ specifier, name, capability })),
    ),
)

function hasCapability(deviceType: string, capability: string): boolean {
  if (capability === VOIP_CAPABILITY) return VOIP_DEVICE_TYPES.includes(deviceType)
  return deviceCapabilities()[deviceType]?.includes(capability) ?? false
}

/** Whether the caller's type of device has a capability, and ohkits has built some of it. */
export function canIUse(capability: string): boolean {
  const { deviceType } = currentProcess().device
  if (!hasCapability(deviceType, capability)) return false
  return candidates()
    .filter((candidate) => candidate.capability === capability)
    .some(({ specifier, name }) => !unbuiltExport(platform.load(specifier) as object, name))
}
