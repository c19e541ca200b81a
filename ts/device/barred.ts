import { processInScope } from './process.js'

/**
 * The precondition of a module that deferred work may not use. A phone declines to load it there,
 * so what the app meets is a TypeError, with no code.
 */
export function barredFromWork(moduleName: string): () => void {
  return () => {
    const caller = processInScope()
    if (caller?.extensionType !== 'workScheduler') return
    const message = `${moduleName} cannot be used in a WorkSchedulerExtensionAbility.`
    caller.device.log.warn('workScheduler', `${caller.app.bundleName}: ${message}`)
    throw new TypeError(message)
  }
}
