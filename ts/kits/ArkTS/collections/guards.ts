// The containers are JavaScript's own, with the platform's checks put before their methods.

import { BusinessError, parameterError } from '../../../device/business-error.js'
import { checkMembers, isInProject } from './members.js'

const NOT_BOUND = 10200011
const NEEDS_NEW = 10200012
const CONCURRENT_MODIFICATION = 10200201

type Class = abstract new (...args: never[]) => object
type Method = (this: object, ...args: unknown[]) => unknown

export interface Rule {
  /** It changes the container. */
  writes?: boolean
  /** It calls its first argument for each member, and the container may not change meanwhile. */
  visits?: 'always' | 'optionally'
  /** Which of its arguments become members. */
  adds?: (args: unknown[]) => unknown[]
}

export const READS: Rule = {}
export const WRITES: Rule = { writes: true }
export const VISITS: Rule = { visits: 'always' }
export const ADDS: Rule = { writes: true, adds: (args) => args }

const beingVisited: object[] = []

function guarded(Container: Class, name: string, method: Method, rule: Rule): Method {
  return function (...args) {
    if (!(this instanceof Container))
      throw new BusinessError(NOT_BOUND, `The ${name} method cannot be bound.`)
    if (rule.writes && beingVisited.includes(this) && isInProject())
      throw new BusinessError(CONCURRENT_MODIFICATION, 'Concurrent modification exception')
    if (rule.adds) checkMembers(rule.adds(args))
    if (!rule.visits || (rule.visits === 'optionally' && args[0] === undefined))
      return method.apply(this, args)
    if (typeof args[0] !== 'function') throw parameterError(`${name} takes a function.`)
    beingVisited.push(this)
    try {
      return method.apply(this, args)
    } finally {
      beingVisited.pop()
    }
  }
}

/** Puts the checks on a class's methods, and gives the class as apps see it. */
export function guard<C extends Class>(
  name: string,
  Container: C,
  rules: Partial<Record<keyof InstanceType<C>, Rule>>,
): C {
  const prototype = Container.prototype as Record<PropertyKey, Method>
  const define = (key: PropertyKey, value: unknown) =>
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true })
  for (const key of Reflect.ownKeys(rules)) {
    const rule = Reflect.get(rules, key) as Rule
    define(key, guarded(Container, String(key), prototype[key] as Method, rule))
  }
  const exposed = new Proxy(Container, {
    apply() {
      throw new BusinessError(NEEDS_NEW, `The ${name}'s constructor cannot be directly invoked.`)
    },
  })
  define('constructor', exposed)
  return exposed
}

export const ITERATION = { keys: READS, values: READS, entries: READS, [Symbol.iterator]: READS }

/** What arrays and typed arrays have in common. */
export const INDEXED = {
  ...ITERATION,
  at: READS,
  copyWithin: WRITES,
  every: VISITS,
  fill: WRITES,
  filter: VISITS,
  find: VISITS,
  findIndex: VISITS,
  forEach: VISITS,
  includes: READS,
  indexOf: READS,
  join: READS,
  lastIndexOf: READS,
  map: VISITS,
  reduce: VISITS,
  reduceRight: VISITS,
  reverse: WRITES,
  slice: READS,
  some: VISITS,
  sort: { writes: true, visits: 'optionally' } satisfies Rule,
  toLocaleString: READS,
  toString: READS,
}

export function checkLength(length: number): void {
  if (!Number.isInteger(length) || length < 0 || length >= 2 ** 32)
    throw parameterError(`Invalid array length: ${length}`)
}
