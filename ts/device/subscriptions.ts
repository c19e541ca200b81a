import type { AppProcess } from './process.js'

type Handler<Args extends unknown[]> = (...args: Args) => unknown

/** The state behind a platform object's `on` and `off`: one app's callbacks, by event name. */
export class Subscriptions<Events extends { [Type in keyof Events]: unknown[] }> {
  readonly #byType = new Map<keyof Events, Set<unknown>>()

  constructor(private readonly owner: AppProcess) {}

  on<Type extends keyof Events>(type: Type, callback: Handler<Events[Type]>): void {
    this.#byType.set(type, (this.#byType.get(type) ?? new Set()).add(callback))
  }

  /** Removes one callback, or all for the event when none is given. */
  off(type: keyof Events, callback?: unknown): void {
    if (callback === undefined || callback === null) this.#byType.delete(type)
    else this.#byType.get(type)?.delete(callback)
  }

  has(type: keyof Events): boolean {
    return Boolean(this.#byType.get(type)?.size)
  }

  emit<Type extends keyof Events>(type: Type, ...args: Events[Type]): void {
    for (const callback of [...(this.#byType.get(type) ?? [])]) {
      this.owner.deliver(callback as Handler<Events[Type]>, ...args)
    }
  }
}
