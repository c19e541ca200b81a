import type { Provided } from '../globals/provided.js'
import { type Effect, watch } from './reactive.js'
import { observe, TraceCell, TRACKED } from './observed.js'

type Class = new (...args: unknown[]) => object

const TRACED = Symbol('traced')
const CELLS = Symbol('cells')
const MONITORS = Symbol('monitors')

interface Marked {
  [TRACKED]?: string[]
  [TRACED]?: string[]
  [CELLS]?: Map<string, TraceCell>
  [MONITORS]?: { method: string; paths: string[] }[]
}

/** A subclass that runs `finish` on each instance, under the original's name. */
function finishing(Base: Class, finish: (instance: object, isLast: boolean) => object): Class {
  class Finished extends Base {
    constructor(...args: unknown[]) {
      super(...args)
      return finish(this, new.target === Finished)
    }
  }
  return Object.defineProperty(Finished, 'name', { value: Base.name })
}

function cellOf(owner: Marked, name: string): TraceCell {
  if (!Object.hasOwn(owner, CELLS)) Object.defineProperty(owner, CELLS, { value: new Map() })
  const cells = owner[CELLS]!
  if (!cells.has(name)) cells.set(name, new TraceCell(undefined))
  return cells.get(name)!
}

function traced(name: string): PropertyDescriptor {
  return {
    configurable: true,
    enumerable: true,
    get(this: Marked) {
      return cellOf(this, name).get()
    },
    set(this: Marked, value: unknown) {
      cellOf(this, name).set(value)
    },
  }
}

/** Starts the `@Monitor` methods of an object or a component. */
export function startMonitors(owner: object): Effect[] {
  const read = (path: string) =>
    path
      .split('.')
      .reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], owner)
  return ((owner as Marked)[MONITORS] ?? []).map(({ method, paths }) =>
    watch(
      () => paths.map(read),
      (now, before) => {
        const changes = paths
          .map((path, at) => ({ path, before: before[at], now: now[at] }))
          .filter((each) => each.before !== each.now)
        const value = (path = changes[0]?.path) => changes.find((each) => each.path === path)
        if (changes.length > 0)
          (owner as Record<string, (monitor: object) => void>)[method]?.({
            dirty: changes.map(({ path }) => path),
            value,
          })
      },
    ),
  )
}

/** The decorators of classes and their members. Those of a component's fields are compiled away. */
export const DECORATORS = {
  Observed: (Base: Class): Class => finishing(Base, (instance) => observe(instance)),

  Track(prototype: Marked, name: string): void {
    prototype[TRACKED] = [...(prototype[TRACKED] ?? []), name]
  },

  ObservedV2: (Base: Class): Class =>
    finishing(Base, (instance, isLast) => {
      // As own properties, so that they are listed and saved like any other.
      for (const name of (instance as Marked)[TRACED] ?? [])
        Object.defineProperty(instance, name, traced(name))
      if (isLast) startMonitors(instance)
      return instance
    }),

  Trace(target: Marked, name: string): void {
    const initial = Object.getOwnPropertyDescriptor(target, name)?.value as unknown
    Object.defineProperty(target, name, traced(name))
    if (typeof target === 'function') cellOf(target, name).set(initial)
    else target[TRACED] = [...(target[TRACED] ?? []), name]
  },

  Monitor:
    (...paths: string[]) =>
    (prototype: Marked, method: string): void => {
      prototype[MONITORS] = [...(prototype[MONITORS] ?? []), { method, paths }]
    },

  /** A getter already depends on what it reads. It is not cached here. */
  Computed: (): void => undefined,

  /** Names a property's class for the platform's serialiser, which has no use for it here. */
  Type: () => (): void => undefined,
}

export const DECORATOR_GLOBALS: Provided = {
  values: DECORATORS,
}
