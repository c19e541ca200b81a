// Values on their way between threads. Threads cannot share a Sendable object, so it crosses as a
// copy with its class's name, and what a task changes in it is sent back and applied.

import { types } from 'node:util'

import { rawOf } from '../../../arkui/state/observed.js'
import { BusinessError } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import { ApplicationContext } from '../../../system/context/application-context.js'
import { ModuleContext } from '../../../system/context/context.js'
import { type BaseContext, ORIGIN } from '../../../system/context/origin.js'
import { SendableClasses } from './sendable.js'

type Entry = [key: unknown, value: unknown]

/** What a copy stands for, where structured cloning would lose that. */
type Mark =
  | { kind: 'sendable'; sendable: string; id: number }
  | { kind: 'context'; module: string | undefined }
  | { kind: 'error'; code: unknown; isBusiness: boolean }

export interface Packet<T = unknown> {
  value: T
  marks: Map<object, Mark>
  buffers: ArrayBuffer[]
}

export type Change = [shared: object, entries: Entry[]]

const isCollection = (value: object) =>
  Array.isArray(value) || value instanceof Map || value instanceof Set
const isClonedAsIs = (value: object) =>
  types.isAnyArrayBuffer(value) ||
  ArrayBuffer.isView(value) ||
  types.isDate(value) ||
  types.isRegExp(value) ||
  types.isBoxedPrimitive(value)

function entriesOf(value: object): Entry[] {
  return value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value)
}

function fill(target: object, entries: Entry[]): void {
  if (target instanceof Map || target instanceof Set) target.clear()
  else if (Array.isArray(target)) target.length = 0
  for (const [key, value] of entries) {
    if (target instanceof Map) target.set(key, value)
    else if (target instanceof Set) target.add(value)
    else Reflect.set(target, key as string, value)
  }
}

/** One end of one run of a task. Both ends number the Sendable arguments alike. */
export class Wire {
  readonly #classes: SendableClasses
  readonly #shared: object[] = []
  #received: Entry[][] = []

  constructor(private readonly process: AppProcess) {
    this.#classes = process.local(SendableClasses)
  }

  /** `areArguments` gives Sendable objects an identity that lasts until the run ends. */
  pack<T>(root: T, areArguments = false): Packet<T> {
    const [marks, copies, buffers] = [
      new Map<object, Mark>(),
      new Map<object, object>(),
      new Set<ArrayBuffer>(),
    ]
    const copy = (given: unknown): unknown => {
      const value = rawOf(given)
      if (typeof value !== 'object' || value === null) return value
      if (isClonedAsIs(value)) {
        const buffer = ArrayBuffer.isView(value) && !Buffer.isBuffer(value) ? value.buffer : value
        if (buffer instanceof ArrayBuffer) buffers.add(buffer)
        return value
      }
      if (copies.has(value)) return copies.get(value)
      const twin =
        value instanceof Error
          ? value
          : value instanceof Map
            ? new Map()
            : value instanceof Set
              ? new Set()
              : Array.isArray(value)
                ? []
                : {}
      const mark = this.#markOf(value, areArguments)
      copies.set(value, twin)
      if (mark) marks.set(twin, mark)
      if (!mark || mark.kind === 'sendable')
        fill(
          twin,
          entriesOf(value).map((entry) => entry.map(copy) as Entry),
        )
      return twin
    }
    return { value: copy(root) as T, marks, buffers: [...buffers] }
  }

  unpack<T>({ value: root, marks }: Packet<T>): T {
    const originals = new Map<object, object>()
    const restore = (value: unknown): unknown => {
      if (typeof value !== 'object' || value === null || isClonedAsIs(value)) return value
      if (originals.has(value)) return originals.get(value)
      const entries = entriesOf(value)
      const original = this.#originalOf(value, marks.get(value))
      originals.set(value, original)
      if (original === value)
        fill(
          value,
          entries.map((entry) => entry.map(restore) as Entry),
        )
      return original
    }
    return restore(root) as T
  }

  /** Notes the state of the Sendable arguments, for `changes` to compare with. */
  remember(): void {
    this.#received = this.#shared.map(entriesOf)
  }

  /** Of an object, only the fields that differ, so that tasks that set different ones all count. */
  changes(): Change[] {
    return this.#shared.flatMap((shared, id): Change[] => {
      const [before, now] = [new Map(this.#received[id]), entriesOf(shared)]
      const changed = now.filter(
        ([key, value]) => !before.has(key) || !Object.is(before.get(key), value),
      )
      if (changed.length === 0 && now.length === before.size) return []
      return [[shared, isCollection(shared) ? now : changed]]
    })
  }

  apply(changes: Change[]): void {
    for (const [shared, entries] of changes) fill(shared, entries)
  }

  #markOf(value: object, isArgument: boolean): Mark | undefined {
    if (value instanceof Error)
      return {
        kind: 'error',
        code: (value as BusinessError).code,
        isBusiness: value instanceof BusinessError,
      }
    if (ORIGIN in value)
      return { kind: 'context', module: (value as BaseContext)[ORIGIN].moduleName }
    const sendable = this.#classes.nameOf(value)
    if (sendable !== undefined)
      return {
        kind: 'sendable',
        sendable,
        id: isArgument ? this.#shared.push(value) - 1 : this.#shared.indexOf(value),
      }
    if (value instanceof Promise || (Symbol.iterator in value && !isCollection(value)))
      throw new TypeError(`A ${value.constructor.name} cannot be copied.`)
    return undefined
  }

  #originalOf(copy: object, mark: Mark | undefined): object {
    if (mark === undefined) return copy
    if (mark.kind === 'error')
      return Object.assign(
        mark.isBusiness ? (Object.setPrototypeOf(copy, BusinessError.prototype) as object) : copy,
        mark.code === undefined ? {} : { code: mark.code },
      )
    if (mark.kind === 'context') {
      const application = this.process.local(ApplicationContext)
      return mark.module === undefined
        ? application
        : new ModuleContext({ ...application[ORIGIN], moduleName: mark.module }, application)
    }
    const instance =
      this.#shared[mark.id] ??
      (Object.setPrototypeOf(copy, this.#classes.prototypeOf(mark.sendable)) as object)
    if (mark.id >= 0) this.#shared[mark.id] = instance
    return instance
  }
}
