import { canProxy } from './can-proxy.js'
import { Cell, Signal } from './reactive.js'

export const OBSERVATION = Symbol('observation')
/** On a prototype: the properties marked `@Track`. */
export const TRACKED = Symbol('tracked')

const MUTATORS = new Set([
  'add',
  'clear',
  'copyWithin',
  'delete',
  'fill',
  'pop',
  'push',
  'reverse',
  'set',
  'shift',
  'sort',
  'splice',
  'unshift',
])
/** As a date's `setHours`. */
const SETTER = /^set[A-Z]/

export const isMutator = (key: PropertyKey): boolean =>
  typeof key === 'string' && (MUTATORS.has(key) || SETTER.test(key))
export const hasSlots = (value: unknown): boolean =>
  [Map, Set, Date].some((Class) => value instanceof Class)

/** What a proxy answers to `OBSERVATION`. */
interface Observer {
  readonly target: object
  readonly changed: Signal
}

type Method = (...args: unknown[]) => unknown

/** Sees the changes to an object's own properties, and none deeper. */
class Observation implements ProxyHandler<object> {
  readonly changed = new Signal()
  /** Whether V2 components depend on it too, and on the observed objects within it. */
  isSharedWithV2 = false
  readonly #tracked: Map<PropertyKey, Signal> | undefined
  /** Its methods need the object itself, not a proxy. */
  readonly #isBuiltIn: boolean

  constructor(
    readonly target: object,
    /** Whether any read makes an effect depend on it, as in V2. In V1, only a state variable's does. */
    private readonly tracksReads: boolean,
  ) {
    const names = (target as { [TRACKED]?: string[] })[TRACKED]
    this.#tracked = names && new Map(names.map((name) => [name, new Signal()]))
    this.#isBuiltIn = hasSlots(target)
  }

  get(target: object, key: PropertyKey, proxy: object): unknown {
    if (key === OBSERVATION) return this
    if (this.tracksReads || this.isSharedWithV2) this.changed.track()
    this.#tracked?.get(key)?.track()
    const value: unknown = Reflect.get(target, key, this.#isBuiltIn ? target : proxy)
    if (typeof value !== 'function' || key === 'constructor') return this.#handOut(value)
    if (!this.#isBuiltIn && !(isMutator(key) && Array.isArray(target))) return value
    return (...args: unknown[]) => {
      const result = (value as Method).apply(target, args)
      if (isMutator(key)) this.changed.notify()
      return result === target ? proxy : this.#handOut(result)
    }
  }

  set(target: object, key: PropertyKey, value: unknown): boolean {
    if (Reflect.get(target, key) === value && key in target) return true
    const isSet = Reflect.set(target, key, value)
    const signal = this.#tracked ? this.#tracked.get(key) : this.changed
    signal?.notify()
    return isSet
  }

  #handOut(value: unknown): unknown {
    if (this.isSharedWithV2) return shareWithV2(value)
    // A proxy may not stand in for the items of a frozen array.
    const isNested = this.tracksReads && isCollection(value) && Object.isExtensible(this.target)
    return isNested ? traceable(value) : value
  }
}

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null
export const observationOf = (value: unknown): Observer | undefined =>
  isObject(value) ? (value as { [OBSERVATION]?: Observer })[OBSERVATION] : undefined
const isCollection = (value: unknown): value is object => Array.isArray(value) || hasSlots(value)

/** The object behind a proxy. */
export function rawOf<T>(value: T): T {
  return (observationOf(value)?.target ?? value) as T
}

export function observe<T>(value: T, tracksReads = false): T {
  if (!isObject(value) || observationOf(value)) return value
  return canProxy(value) ? (new Proxy(value, new Observation(value, tracksReads)) as T) : value
}

export function shareWithV2<T>(value: T): T {
  const observation = observationOf(value)
  if (observation instanceof Observation) observation.isSharedWithV2 = true
  return value
}

/** One proxy for each collection, so that all who hold it see each other's changes. */
const traceables = new WeakMap<object, object>()

function traceable(value: unknown): unknown {
  if (!isCollection(value)) return value
  if (!traceables.has(value)) traceables.set(value, observe(value, true))
  return traceables.get(value)
}

/** A state variable of V1: it sees assignment, and changes one level down. */
export class StateCell extends Cell {
  constructor(value: unknown) {
    super(observe(value))
  }

  override get(): unknown {
    const value = super.get()
    observationOf(value)?.changed.track()
    return value
  }

  override set(value: unknown): void {
    super.set(observe(value))
  }
}

/** A state variable of V2: it sees assignment, and changes to arrays, maps, sets and dates. */
export class TraceCell extends Cell {
  constructor(value: unknown) {
    super(traceable(value))
  }

  override set(value: unknown): void {
    super.set(traceable(value))
  }
}

/** A deep copy, as `@Prop` takes. Instances keep their class, and stay observed if they were. */
export function copyOf<T>(value: T, copies = new Map<object, unknown>()): T {
  if (!isObject(value) || !(observationOf(value) ?? canProxy(value))) return value
  const source: object = rawOf(value)
  if (copies.has(source)) return copies.get(source) as T
  if (source instanceof Date) return new Date(source) as T
  const deep = (item: unknown) => copyOf(item, copies)
  if (source instanceof Map)
    return new Map([...source].map(([key, item]) => [key, deep(item)])) as T
  if (source instanceof Set) return new Set([...source].map(deep)) as T
  const copy = Object.setPrototypeOf(
    Array.isArray(source) ? [] : {},
    Object.getPrototypeOf(source) as object,
  ) as Record<string, unknown>
  const result = observationOf(value) ? observe(copy) : copy
  copies.set(source, result)
  for (const [key, item] of Object.entries(source)) copy[key] = deep(item)
  return result as T
}
