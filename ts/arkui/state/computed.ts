import { Effect, Signal } from './reactive.js'

/** A value that is worked out when it is read, and kept until something that it read changes. */
class Derived {
  readonly #changed = new Signal()
  #known: { value: unknown } | undefined

  constructor(private readonly compute: () => unknown) {}

  get(): unknown {
    this.#changed.track()
    if (this.#known) return this.#known.value
    let value: unknown
    new Effect(
      () => (value = this.compute()),
      (effect) => {
        effect.dispose()
        this.#known = undefined
        this.#changed.notify()
      },
    ).run()
    this.#known = { value }
    return value
  }
}

const derivedOf = new WeakMap<object, Map<unknown, Derived>>()

/** For a component whose fields have been made anew. */
export function forgetComputed(owner: object): void {
  derivedOf.delete(owner)
}

export function Computed(
  _target: object,
  _name: string,
  descriptor: { get: (this: object) => unknown },
): PropertyDescriptor {
  return {
    ...descriptor,
    get(this: object) {
      if (!derivedOf.has(this)) derivedOf.set(this, new Map())
      const values = derivedOf.get(this)!
      if (!values.has(descriptor))
        values.set(descriptor, new Derived(() => descriptor.get.call(this)))
      return values.get(descriptor)!.get()
    },
  }
}
