import { parameterError } from '../../../device/business-error.js'
import type { Thrown } from './protocol.js'

export interface Event {
  readonly type: string
  readonly timeStamp: number
}

export interface MessageEvent<Data = unknown> extends Event {
  readonly data: Data
}

export interface ErrorEvent extends Event, Readonly<Thrown> {}

export type EventListener = (event: Event) => void | Promise<void>

const HAVE_HANDLERS = ['message', 'messageerror', 'error']

export function checkString(name: string, value: unknown): void {
  if (typeof value !== 'string') throw parameterError(`The type of ${name} must be string.`)
}

function checkListener(listener: unknown): void {
  if (typeof listener !== 'function') throw parameterError('The type of listener must be function.')
}

/** Listeners by the type of event. */
export class EventListeners {
  readonly #byType = new Map<string, Map<EventListener, { once: boolean }>>()

  add(type: string, listener: EventListener, once = false): void {
    checkString('type', type)
    checkListener(listener)
    const listeners = this.#byType.get(type) ?? new Map<EventListener, { once: boolean }>()
    if (!listeners.has(listener)) listeners.set(listener, { once })
    this.#byType.set(type, listeners)
  }

  remove(type: string, listener?: EventListener): void {
    checkString('type', type)
    if (listener === undefined || listener === null) return void this.#byType.delete(type)
    checkListener(listener)
    this.#byType.get(type)?.delete(listener)
  }

  clear(): void {
    this.#byType.clear()
  }

  /** Calls the target's own handler, such as `onmessage`, and the listeners. Returns whether there was any. */
  emit(target: object, event: Event): boolean {
    const handler: unknown =
      HAVE_HANDLERS.includes(event.type) && Reflect.get(target, `on${event.type}`)
    if (typeof handler === 'function') handler.call(target, event)
    const listeners = this.#byType.get(event.type)
    const called = [...(listeners ?? [])]
    for (const [listener, { once }] of called) {
      if (once) listeners?.delete(listener)
      void listener.call(target, event)
    }
    return typeof handler === 'function' || called.length > 0
  }

  /** As on a phone, these listeners get the code, and no event. */
  emitExit(code: number): void {
    for (const listener of [...(this.#byType.get('exit')?.keys() ?? [])])
      Reflect.apply(listener, undefined, [code])
  }
}
