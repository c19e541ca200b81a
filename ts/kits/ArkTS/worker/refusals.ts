import { BusinessError } from '../../../device/business-error.js'

export const tooManyWorkers = (limit: number): BusinessError =>
  new BusinessError(
    10200003,
    `Worker initialization failure, the number of workers exceeds ${limit}.`,
  )

export const notRunning = (): BusinessError =>
  new BusinessError(10200004, 'The Worker instance is not running.')

export const cannotSerialize = (cause: unknown): BusinessError =>
  new BusinessError(10200006, `An exception occurred during serialization. ${String(cause)}`)

export const invalidPath = (url: string): BusinessError =>
  new BusinessError(10200007, `The worker file path is invalid: the app has no script at "${url}".`)

export const notRegistered = (name: string): BusinessError =>
  new BusinessError(10200019, `The globalCallObject is not registered: ${name}.`)

export const notCallable = (name: string): BusinessError =>
  new BusinessError(
    10200020,
    `The method to be called is not callable or is an async method or a generator: ${name}.`,
  )

export const callTimedOut = (): BusinessError =>
  new BusinessError(10200021, 'The global call exceeds the timeout.')
