import { parameterError } from '../../device/business-error.js'
import { Cell } from '../state/reactive.js'
import type { Surface } from '../surface/surface.js'
import { buildInto } from '../tree/cursor.js'
import { UiNode } from '../tree/node.js'
import { withDescendants } from './placing.js'

/** What `wrapBuilder` gives. */
export interface WrappedBuilder {
  builder: (argument?: unknown) => unknown
}

/** An object that always reads as the latest value of `cell`. */
function following(cell: Cell): object {
  const latest = () => Object(cell.get()) as object
  return new Proxy(
    {},
    {
      get: (_, key) => Reflect.get(latest(), key) as unknown,
      set: (_, key, value) => Reflect.set(latest(), key, value),
      has: (_, key) => key in latest(),
      ownKeys: () => Reflect.ownKeys(latest()),
      getPrototypeOf: () => Reflect.getPrototypeOf(latest()),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(latest(), key)
        return descriptor && { ...descriptor, configurable: true }
      },
    },
  )
}

const isRecord = (value: unknown) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** What a builder makes outside any page. */
export class BuiltTree {
  readonly root: UiNode
  readonly #wrapped: WrappedBuilder
  readonly #argument: Cell

  constructor(surface: Surface, wrapped: WrappedBuilder | undefined, argument: unknown) {
    if (typeof wrapped?.builder !== 'function')
      throw parameterError('The builder must come from wrapBuilder.')
    this.root = new UiNode('builder', 'group', surface)
    this.#wrapped = wrapped
    this.#argument = new Cell(argument)
    this.#build(argument)
  }

  update(argument: unknown): void {
    if (this.root.isDisposed) return
    // The same object may come back with other values in it, which is a change too.
    this.#argument.set(undefined)
    this.#argument.set(argument)
    if (isRecord(argument)) return
    this.root.removeChildren()
    this.#build(argument)
  }

  /** Tells each custom component in it that it is being put away, or used again. */
  announce(hook: 'aboutToRecycle' | 'aboutToReuse', ...args: unknown[]): void {
    for (const node of withDescendants(this.root)) {
      if (node.kind !== 'struct' || node.isDisposed) continue
      const hooks = node.struct as Partial<Record<typeof hook, (...args: unknown[]) => void>>
      node.call(() => hooks[hook]?.(...args))
    }
  }

  #build(argument: unknown): void {
    const given = isRecord(argument) ? following(this.#argument) : argument
    buildInto(this.root, () => this.#wrapped.builder(given))
  }
}
