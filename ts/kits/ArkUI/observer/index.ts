import { Observers } from '../../../arkui/navigation/observers.js'
import { currentProcess } from '../../../device/current.js'

export * as default from './index.js'

export function on(type: string, ...args: unknown[]): void {
  currentProcess().local(Observers).on(type, args)
}

export function off(type: string, ...args: unknown[]): void {
  currentProcess().local(Observers).off(type, args)
}
