import { BitVector } from '../collections/bit-vector.js'
import * as containers from '../collections/containers.js'
import { ParsedObject } from '../collections/members.js'
import { AsyncLock, ConditionVariable } from '../utils/locks.js'
import { SendableLruCache } from '../utils/lru-cache.js'
import type { Code } from './protocol.js'

/** A `@Sendable` class or function. */
export interface Declared {
  prototype?: unknown
}

const BUILT_IN = {
  ...containers,
  BitVector,
  AsyncLock,
  ConditionVariable,
  ParsedObject,
  SendableLruCache,
}

/** The file in a name that the compiler gave. A built-in class has none. */
export const fileOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf('#'), 0))

/** The `@Sendable` classes and functions that a process has loaded, by names that all threads know. */
export class SendableClasses {
  /** Loads the `@Sendable` declarations of a file. The loader of app code sets it. */
  load: ((file: string) => unknown) | undefined
  /** The exports of a "use shared" module, and nothing for another. The loader sets it too. */
  loadShared: ((file: string) => Record<string, unknown> | undefined) | undefined
  /** Loads the concurrent function at a place in a file. The loader sets it too. */
  loadTask: ((file: string, position: number) => unknown) | undefined
  readonly #byName = new Map<string, Declared>()
  /** By declaration and by prototype. */
  readonly #names = new Map<unknown, string>()

  constructor() {
    for (const [name, member] of Object.entries(BUILT_IN)) this.add(name, member)
  }

  /** A thread evaluates a file once for each of its tasks. The first declaration stands for all. */
  add(name: string, declared: Declared): Declared {
    if (!this.#byName.has(name)) this.#byName.set(name, declared)
    this.#names.set(declared, name)
    if (declared.prototype) this.#names.set(declared.prototype, name)
    return this.#byName.get(name)!
  }

  find(name: string): Declared | undefined {
    if (!this.#byName.has(name)) this.load?.(fileOf(name))
    return this.#byName.get(name)
  }

  findConcurrent(code: Code): unknown {
    if ('source' in code) return (0, eval)(`(${code.source})`)
    this.loadShared?.(code.file)
    return this.loadTask?.(code.file, code.position)
  }

  declaredIn(file: string): Declared[] {
    return [...this.#byName].filter(([name]) => fileOf(name) === file).map(([, each]) => each)
  }

  /** Of a class or function, its own name. Of an instance, its class's. */
  nameOf(value: object): string | undefined {
    return this.#names.get(typeof value === 'function' ? value : Object.getPrototypeOf(value))
  }

  isSendable(value: object): boolean {
    return this.nameOf(value) !== undefined
  }
}
