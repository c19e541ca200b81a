import { inspect } from 'node:util'

import { processInScope } from './process.js'

type Emit = (event: string | symbol, ...args: unknown[]) => boolean

const appPromises = new WeakSet<object>()
let installed: Emit | undefined

/** Node reports a rejection in the asynchronous context of its promise, which names the app. */
function takeRejection(reason: unknown, promise: Promise<unknown>): boolean {
  const owner = processInScope()
  if (!owner?.device.policies.containsRejections) return false
  const { app, device } = owner
  appPromises.add(promise)
  if (!owner.isAlive) return true
  const message = `A promise was rejected and not handled: ${inspect(reason)}`
  device.log.write({ level: 'error', bundleName: app.bundleName, domain: 0, tag: 'ArkTS', message })
  device.rejected.emit(reason, app)
  owner.rejected.emit(reason, promise)
  return true
}

/**
 * On a phone an app's unhandled rejection is logged, and the app goes on. A listener could not do
 * that here, because the test runner's own listener would hear of it too, so this wraps `emit`.
 */
export function containRejections(): void {
  const host = process as unknown as { emit: Emit }
  const { emit } = host
  if (emit === installed) return
  installed = host.emit = function (this: unknown, event, ...args) {
    if (event === 'unhandledRejection' && takeRejection(args[0], args[1] as Promise<unknown>))
      return true
    if (event === 'rejectionHandled' && appPromises.has(args[0] as object)) return true
    return emit.call(this, event, ...args)
  }
}
