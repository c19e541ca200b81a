import { AsyncLocalStorage } from 'node:async_hooks'

import { currentProcess } from '../../device/current.js'
import type { AppProcess } from '../../device/process.js'

/** The request being handled. It follows asynchronous work, so it stays right when requests interleave. */
export interface IncomingCall {
  readonly sender: AppProcess
  /** Whether the handler has put its own identity in the sender's place. */
  isReset: boolean
}

const incoming = new AsyncLocalStorage<IncomingCall>()

export function asCallFrom<T>(sender: AppProcess, handle: () => T): T {
  return incoming.run({ sender, isReset: false }, handle)
}

export const incomingCall = (): IncomingCall | undefined => incoming.getStore()

/** The sender of the request being handled, or else the process itself. */
export function callingProcess(): AppProcess {
  const call = incoming.getStore()
  return call && !call.isReset ? call.sender : currentProcess()
}
