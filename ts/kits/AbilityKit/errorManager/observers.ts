import { inspect } from 'node:util'

import { BusinessError, NOT_SUPPORTED } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'

export interface ErrorObserver {
  onUnhandledException(message: string): void
  onException?(error: Error): void
}

export enum InstanceType {
  MAIN = 0,
  WORKER = 1,
  TASKPOOL = 2,
  CUSTOM = 3,
}

export interface GlobalError extends Error {
  instanceName: string
  instanceType: InstanceType
}

export type GlobalObserver = (error: GlobalError) => void
export type UnhandledRejectionObserver = (reason: unknown, promise: Promise<unknown>) => void

function fieldsOf(error: unknown): Error {
  if (!(error instanceof Error)) return { name: 'Error', message: inspect(error), stack: '' }
  return { name: error.name, message: error.message, stack: error.stack }
}

const asGlobal = (error: unknown): GlobalError => ({
  ...fieldsOf(error),
  instanceName: '',
  instanceType: InstanceType.MAIN,
})

/** Those in one process who have asked to hear of its errors. */
export class ErrorObservers {
  readonly byId = new Map<number, ErrorObserver>()
  readonly functions = {
    globalErrorOccurred: new Set<GlobalObserver>(),
    globalUnhandledRejectionDetected: new Set<GlobalObserver>(),
    unhandledRejection: new Set<UnhandledRejectionObserver>(),
    // No loop is timed, since it would depend on the host. So nothing ever freezes.
    freeze: new Set<() => void>(),
  }
  #nextId = 0
  #isReporting = false

  constructor(private readonly process: AppProcess) {
    process.catchUncaught = (error) => this.#catch(error)
    process.rejected.add((reason, promise) => {
      const { unhandledRejection, globalUnhandledRejectionDetected } = this.functions
      for (const observer of [...unhandledRejection]) process.deliver(observer, reason, promise)
      for (const observer of [...globalUnhandledRejectionDetected])
        process.deliver(observer, asGlobal(reason))
    })
  }

  add(observer: ErrorObserver): number {
    this.byId.set(this.#nextId, observer)
    return this.#nextId++
  }

  /** An app that observes its errors outlives them, but not an error in an observer. */
  #catch(error: unknown): boolean {
    const { process, byId, functions } = this
    if (this.#isReporting || byId.size + functions.globalErrorOccurred.size === 0) return false
    // What ohkits lacks would not have failed on a phone, so the test must hear of it.
    if (error instanceof BusinessError && Number(error.code) === NOT_SUPPORTED) return false
    const fields = fieldsOf(error)
    const summary = `Error name:${fields.name}\nError message:${fields.message}\nStacktrace:\n${fields.stack}`
    const { bundleName } = process.app
    process.device.log.write({
      level: 'error',
      bundleName,
      domain: 0,
      tag: 'ArkTS',
      message: summary,
    })
    this.#isReporting = true
    for (const observer of [...byId.values()]) {
      process.deliver(() => observer.onUnhandledException?.(summary))
      process.deliver(() => observer.onException?.(fields))
    }
    for (const observer of [...functions.globalErrorOccurred])
      process.deliver(observer, asGlobal(error))
    this.#isReporting = false
    return true
  }
}
