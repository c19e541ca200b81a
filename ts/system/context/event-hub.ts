import { complete } from '../../device/stand-ins.js'

type Listener = (...args: never[]) => unknown

/** Events within one context, delivered at once. */
export class EventHub {
  readonly #listeners = new Map<string, Set<Listener>>()

  on(event: string, callback: Listener): void {
    this.#listeners.set(event, (this.#listeners.get(event) ?? new Set<Listener>()).add(callback))
  }

  off(event: string, callback?: Listener): void {
    if (callback) this.#listeners.get(event)?.delete(callback)
    else this.#listeners.delete(event)
  }

  emit(event: string, ...args: unknown[]): void {
    for (const listener of [...(this.#listeners.get(event) ?? [])]) listener(...(args as never[]))
  }
}

complete(EventHub.prototype, 'application/EventHub#default')
