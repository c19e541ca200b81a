import { canProxy } from './can-proxy.js'
import { isObservedV2 } from './decorators.js'
import { hasSlots, isMutator, isObject, OBSERVATION, observationOf, rawOf } from './observed.js'
import { Signal } from './reactive.js'

type Method = (...args: unknown[]) => unknown

/** These compare by identity, so they must see the items and not their proxies. */
const SEARCHES = new Set<PropertyKey>(['includes', 'indexOf', 'lastIndexOf'])
const ITERATORS = new Set<PropertyKey>(['entries', 'keys', 'values', Symbol.iterator])

const proxies = new WeakMap<object, object>()

/** Takes off this file's proxy only: an `@Observed` object has to keep its own. */
const unwrapped = (value: unknown) =>
  observationOf(value) instanceof DeepObservation ? rawOf(value) : value

function* observeEach(items: Iterable<unknown>): Generator {
  for (const item of items) yield observeDeeply(item)
}

/** Sees every change to an object, and hands out what is within it observed in the same way. */
class DeepObservation implements ProxyHandler<object> {
  /** For a collection, any change. For another object, a change to the keys that it has. */
  readonly changed = new Signal()
  readonly #properties = new Map<PropertyKey, Signal>()
  /** Its methods need the object itself, not a proxy. */
  readonly #isOpaque: boolean

  constructor(readonly target: object) {
    this.#isOpaque = hasSlots(target) || !canProxy(target)
  }

  get(target: object, key: PropertyKey, proxy: object): unknown {
    if (key === OBSERVATION) return this
    this.#signalOf(key).track()
    const value: unknown = Reflect.get(target, key, this.#isOpaque ? target : proxy)
    // A proxy may not stand in for a property that can never change.
    const own = Reflect.getOwnPropertyDescriptor(target, key)
    if (own?.writable === false && !own.configurable) return value
    if (typeof value !== 'function' || key === 'constructor') return observeDeeply(value)
    const needsTarget =
      this.#isOpaque || (Array.isArray(target) && (SEARCHES.has(key) || isMutator(key)))
    return needsTarget ? (...args: unknown[]) => this.#call(key, value as Method, args) : value
  }

  set(target: object, key: PropertyKey, given: unknown, proxy: object): boolean {
    const value = unwrapped(given)
    const isNew = !(key in target)
    if (!isNew && Object.is(Reflect.get(target, key), value)) return true
    const isSet = Reflect.set(target, key, value, this.#isOpaque ? target : proxy)
    this.#notify(key, isNew)
    return isSet
  }

  deleteProperty(target: object, key: PropertyKey): boolean {
    const isDeleted = Reflect.deleteProperty(target, key)
    this.#notify(key, true)
    return isDeleted
  }

  has(target: object, key: PropertyKey): boolean {
    this.changed.track()
    return Reflect.has(target, key)
  }

  ownKeys(target: object): (string | symbol)[] {
    this.changed.track()
    return Reflect.ownKeys(target)
  }

  #call(key: PropertyKey, method: Method, args: unknown[]): unknown {
    const [visit, self] = args as [Method, unknown]
    const result = method.apply(
      this.target,
      key === 'forEach'
        ? [(...items: unknown[]) => visit.apply(self, items.map(observeDeeply))]
        : args.map(unwrapped),
    )
    if (isMutator(key)) this.changed.notify()
    return ITERATORS.has(key) ? observeEach(result as Iterable<unknown>) : observeDeeply(result)
  }

  #signalOf(key: PropertyKey): Signal {
    if (this.#isOpaque || Array.isArray(this.target)) return this.changed
    if (!this.#properties.has(key)) this.#properties.set(key, new Signal())
    return this.#properties.get(key)!
  }

  #notify(key: PropertyKey, changesKeys: boolean): void {
    const signal = this.#signalOf(key)
    signal.notify()
    if (changesKeys && signal !== this.changed) this.changed.notify()
  }
}

/** As those of `@arkts.collections`, which have private fields. */
const isContainer = (value: object) => Symbol.iterator in value && !ArrayBuffer.isView(value)

/** What is observed already, and the platform's own objects, are given back as they are. */
export function observeDeeply<T>(value: T): T {
  if (!isObject(value) || observationOf(value) || isObservedV2(value)) return value
  if (!canProxy(value) && !isContainer(value)) return value
  if (!proxies.has(value)) proxies.set(value, new Proxy(value, new DeepObservation(value)))
  return proxies.get(value) as T
}
