import { types } from 'node:util'

import { parameterError } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import {
  checkString,
  type ErrorEvent,
  type Event,
  type EventListener,
  EventListeners,
  type MessageEvent,
} from './events.js'
import type { Thrown } from './protocol.js'
import { cannotSerialize, notRunning } from './refusals.js'

export interface PostMessageOptions {
  transfer?: object[]
}

type Transfer = ArrayBuffer[] | PostMessageOptions

export const LINE: unique symbol = Symbol('line')

function buffersOf(given: Transfer | undefined): ArrayBuffer[] {
  if (given === undefined || given === null) return []
  const list: unknown =
    typeof given !== 'object' || Array.isArray(given) ? given : (given.transfer ?? [])
  if (Array.isArray(list) && list.every(types.isArrayBuffer)) return list
  throw parameterError('The transfer list must be an array of ArrayBuffer.')
}

/** What one end of a worker keeps out of the way of the app's own names. */
export class Line {
  readonly listeners = new EventListeners()
  isOpen = true
  /** The API before `ThreadWorker` declares no errors of state or of serialization. */
  isLenient = false

  constructor(
    readonly process: AppProcess,
    private readonly target: object,
    private readonly send: (data: unknown, transfer: ArrayBuffer[]) => void,
  ) {}

  checkOpen(): void {
    if (!this.isOpen && !this.isLenient) throw notRunning()
  }

  post(args: [message?: unknown, transfer?: Transfer]): void {
    if (args.length === 0) throw parameterError('The number of parameters must be at least 1.')
    const buffers = buffersOf(args[1])
    if (!this.isOpen) return this.checkOpen()
    try {
      this.send(args[0], buffers)
    } catch (cause) {
      this.#emit('messageerror', undefined)
      if (!this.isLenient) throw cannotSerialize(cause)
    }
  }

  receive(data: unknown): void {
    this.#emit('message', data)
  }

  errorEvent(thrown: Thrown): ErrorEvent {
    return { type: 'error', timeStamp: this.process.device.clock.now(), ...thrown }
  }

  #emit(type: string, data: unknown): void {
    const event: MessageEvent = { type, timeStamp: this.process.device.clock.now(), data }
    this.listeners.emit(this.target, event)
  }
}

/** What a worker's object on its host, and its port on its own thread, have in common. */
export abstract class Endpoint {
  declare onmessage?: (event: MessageEvent) => void
  declare onmessageerror?: (event: MessageEvent) => void
  declare onerror?: (event: ErrorEvent) => void
  abstract readonly [LINE]: Line

  postMessage(...args: [message: unknown, transfer?: Transfer]): void {
    this[LINE].post(args)
  }

  postMessageWithSharedSendable(...args: [message: unknown, transfer?: ArrayBuffer[]]): void {
    this[LINE].post(args)
  }

  addEventListener(type: string, listener: EventListener): void {
    this[LINE].checkOpen()
    this[LINE].listeners.add(type, listener)
  }

  removeEventListener(type: string, listener?: EventListener): void {
    this[LINE].checkOpen()
    this[LINE].listeners.remove(type, listener)
  }

  removeAllListener(): void {
    this[LINE].checkOpen()
    this[LINE].listeners.clear()
  }

  dispatchEvent(event: Event): boolean {
    checkString("the event's type", event?.type)
    this[LINE].checkOpen()
    this[LINE].listeners.emit(this, event)
    return true
  }
}
