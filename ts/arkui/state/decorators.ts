import type { Provided } from '../globals/provided.js'
import { Computed } from './computed.js'
import { Monitor, startMonitors } from './monitors.js'
import { isObject, observe, TraceCell, TRACKED } from './observed.js'
import { Type } from './restore.js'

type Class = new (...args: unknown[]) => object

const TRACED = Symbol('traced')
const CELLS = Symbol('cells')
const OBSERVED_V2 = Symbol('observed V2')
const LAST_DECORATED = Symbol('last decorated')

interface Marked {
  [TRACKED]?: string[]
  [TRACED]?: string[]
  [CELLS]?: Map<string, TraceCell>
}

/** A subclass that runs `finish` on each instance, under the original's name. */
function finishing(Base: Class, finish: (instance: object, isLast: boolean) => object): Class {
  class Finished extends Base {
    static readonly [LAST_DECORATED]: unknown = Finished

    constructor(...args: unknown[]) {
      super(...args)
      return finish(this, new.target[LAST_DECORATED] === Finished)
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

/** A static property has one `holder`, whichever subclass it is reached through. */
function traced(name: string, holder?: Marked): PropertyDescriptor {
  return {
    configurable: true,
    enumerable: true,
    get(this: Marked) {
      return cellOf(holder ?? this, name).get()
    },
    set(this: Marked, value: unknown) {
      cellOf(holder ?? this, name).set(value)
    },
  }
}

export const isObservedV2 = (value: unknown): boolean => isObject(value) && OBSERVED_V2 in value

/** The decorators of classes and their members. Those of a component's fields are compiled away. */
const DECORATORS = {
  Observed: (Base: Class): Class => finishing(Base, (instance) => observe(instance)),

  Track(prototype: Marked, name: string): void {
    prototype[TRACKED] = [...(prototype[TRACKED] ?? []), name]
  },

  ObservedV2: (Base: Class): Class =>
    finishing(Base, (instance, isLast) => {
      // As own properties, so that they are listed and saved like any other.
      for (const name of (instance as Marked)[TRACED] ?? [])
        Object.defineProperty(instance, name, traced(name))
      Object.defineProperty(instance, OBSERVED_V2, { value: true })
      if (isLast) startMonitors(instance)
      return instance
    }),

  Trace(target: Marked, name: string): void {
    const initial = Object.getOwnPropertyDescriptor(target, name)?.value as unknown
    const isStatic = typeof target === 'function'
    Object.defineProperty(target, name, traced(name, isStatic ? target : undefined))
    if (isStatic) cellOf(target, name).set(initial)
    else target[TRACED] = [...(target[TRACED] ?? []), name]
  },

  Computed,
  Monitor,
  Type,
}

export const DECORATOR_GLOBALS: Provided = {
  values: DECORATORS,
}
