import { processInScope } from './process.js'

/**
 * Guards what deferred work may not use. A phone declines to load such modules there, so what the
 * app meets is a TypeError, with no code.
 */
export function refuseInWork(feature: string): void {
  const caller = processInScope()
  if (caller?.extensionType !== 'workScheduler') return
  const message = `${feature} cannot be used in a WorkSchedulerExtensionAbility.`
  caller.device.log.warn('workScheduler', `${caller.app.bundleName}: ${message}`)
  throw new TypeError(message)
}
