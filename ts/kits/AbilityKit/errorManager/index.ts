import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { Api, type AsyncCallback, reference } from '../../../device/operation.js'
import {
  type ErrorObserver,
  ErrorObservers,
  type GlobalObserver,
  type UnhandledRejectionObserver,
} from './observers.js'

export * as default from './index.js'
export type { ErrorObserver, GlobalObserver, UnhandledRejectionObserver }
export { type GlobalError, InstanceType } from './observers.js'

const NO_SUCH_ID = 16000003
const NO_SUCH_OBSERVER = 16300004

const api = new Api('errorManager')
const functionEvent = v.picklist([
  'globalErrorOccurred',
  'globalUnhandledRejectionDetected',
  'unhandledRejection',
  'freeze',
])

type FunctionEvent = v.InferOutput<typeof functionEvent>
type Observer = GlobalObserver | UnhandledRejectionObserver

const observers = () => currentProcess().local(ErrorObservers)
const functionsFor = (type: FunctionEvent): Set<unknown> => observers().functions[type]

export function on(type: 'error', observer: ErrorObserver): number
export function on(type: 'loopObserver', timeout: number, observer: object): void
export function on(type: FunctionEvent, observer: Observer): void
export function on(type: string, ...args: unknown[]): number | void {
  if (type === 'error')
    return observers().add(...api.parse('on', [reference<ErrorObserver>()], args))
  if (type === 'loopObserver') {
    api.parse('on', [v.pipe(v.number(), v.gtValue(0)), reference()], args)
  } else {
    const [event, observer] = api.parse('on', [functionEvent, v.function()], [type, ...args])
    functionsFor(event).add(observer)
  }
}

const offById = api.operation('off', [v.number()], (caller, id) => {
  if (!caller.local(ErrorObservers).byId.delete(id))
    throw new BusinessError(NO_SUCH_ID, 'The specified ID does not exist.')
}).async as (...args: unknown[]) => Promise<void> | void

export function off(type: 'error', observerId: number): Promise<void>
export function off(type: 'error', observerId: number, callback: AsyncCallback<void>): void
export function off(type: FunctionEvent | 'loopObserver', observer?: object): void
export function off(type: string, ...args: unknown[]): Promise<void> | void {
  if (type === 'error') return offById(...args)
  if (type === 'loopObserver') return
  const [event, observer] = api.parse(
    'off',
    [functionEvent, v.nullish(v.function())],
    [type, ...args],
  )
  if (!observer) functionsFor(event).clear()
  else if (!functionsFor(event).delete(observer))
    throw new BusinessError(NO_SUCH_OBSERVER, 'The observer does not exist.')
}
