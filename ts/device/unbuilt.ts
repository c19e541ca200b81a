import { BusinessError, NOT_SUPPORTED } from './business-error.js'
import { processInScope } from './process.js'

/** Throws error 801 for a part of the platform that ohkits lacks, and notes it on the device. */
export function notBuilt(name: string): never {
  processInScope()?.device.unbuiltUsed.add(name)
  throw new BusinessError(
    NOT_SUPPORTED,
    `Capability not supported. ohkits does not provide ${name}.`,
  )
}

/** Stands in for a platform function that ohkits lacks. */
export function unbuiltFunction(name: string): (...args: unknown[]) => never {
  return () => notBuilt(name)
}
