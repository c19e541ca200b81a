import type { AppProcess } from '../../device/process.js'
import type { Behaviour } from '../components/behaviour.js'
import { Frame } from './frame.js'
import { Effect, type Ref, Signal, untracked } from '../state/reactive.js'
import type { Struct } from '../rendering/struct.js'
import type { Surface } from '../surface/surface.js'

const VISIBLE = 0

/** `element` is a component of the platform's. The others only hold what is in them together. */
export type NodeKind = 'element' | 'struct' | 'group'

/** One thing in a window's tree. */
export class UiNode {
  readonly depth: number
  children: UiNode[] = []
  args: unknown[] = []
  attributes = new Map<string, unknown[]>()
  /** The options and attributes that were given with `$$`, by name. */
  bindings: Map<string, Ref> | undefined
  behaviour: Behaviour | undefined
  /** The custom component that this node is, or is within. */
  struct: Struct | undefined
  /** Whether it has gone, and shows only until its transition ends. */
  isLeaving = false
  readonly updated = new Signal()
  #cleanups: (() => void)[] = []
  #isDisposed = false

  constructor(
    readonly type: string,
    readonly kind: NodeKind,
    readonly surface: Surface,
    readonly parent?: UiNode,
  ) {
    this.depth = (parent?.depth ?? 0) + 1
    this.struct = parent?.struct
  }

  get process(): AppProcess {
    return this.surface.process
  }

  get isDisposed(): boolean {
    return this.#isDisposed
  }

  /** The first argument, where that is an object of options. */
  get options(): Record<string, unknown> {
    const [first] = this.args
    return typeof first === 'object' && first !== null ? (first as Record<string, unknown>) : {}
  }

  /** Whether the user can see it, as far as can be told with no layout. Effects can depend on it. */
  get isShown(): boolean {
    this.updated.track()
    if ((this.attribute('visibility') ?? VISIBLE) !== VISIBLE) return false
    if (this.parent === undefined) return this.surface.shows(this)
    const holder =
      this.kind === 'element' ? this.parent.closest((node) => node.kind === 'element') : undefined
    return (holder?.behaviour?.shows?.(this) ?? true) && this.parent.isShown
  }

  get root(): UiNode {
    return this.parent?.root ?? this
  }

  attribute(name: string): unknown {
    return this.attributes.get(name)?.[0]
  }

  append(type: string, kind: NodeKind = 'group'): UiNode {
    const child = new UiNode(type, kind, this.surface, this)
    this.children.push(child)
    return child
  }

  /** Adds an element that the system draws, such as a dialog's button. */
  appendElement(
    type: string,
    args: unknown[] = [],
    attributes: Record<string, unknown> = {},
  ): UiNode {
    const child = this.append(type, 'element')
    child.args = args
    child.attributes = new Map(Object.entries(attributes).map(([name, value]) => [name, [value]]))
    return child
  }

  /** The elements right below it, looking through groups and custom components. */
  elements(): UiNode[] {
    return this.children.flatMap((child) => (child.kind === 'element' ? [child] : child.elements()))
  }

  closest(matches: (node: UiNode) => unknown): UiNode | undefined {
    return matches(this) ? this : this.parent?.closest(matches)
  }

  /** Runs `work` now, and again in the frame after something that it read changes. */
  effect(work: () => void): void {
    const effect = new Effect(work, () => this.process.local(Frame).schedule(effect, this.depth))
    this.onDispose(() => effect.dispose())
    effect.run()
  }

  /** Calls the app's handler for an event, if it has one. */
  fire(event: string, ...args: unknown[]): unknown {
    return this.call(this.attribute(event), ...args)
  }

  /** Calls a function of the app's, with this node's window as the one in use. */
  call(callback: unknown, ...args: unknown[]): unknown {
    if (typeof callback !== 'function') return undefined
    const handler = callback as (...args: unknown[]) => unknown
    return this.surface.enter(() => untracked(() => this.process.deliver(handler, ...args)))
  }

  /** Runs `work` once the frame that is being built is complete. */
  soon(work: () => void): void {
    queueMicrotask(() => {
      if (!this.#isDisposed && this.process.isAlive) work()
    })
  }

  onDispose(cleanup: () => void): void {
    this.#cleanups.push(cleanup)
  }

  /** Stops it and all below it. A parent goes first, as with `aboutToDisappear`. */
  dispose(): void {
    if (this.#isDisposed) return
    this.#isDisposed = true
    for (const cleanup of this.#cleanups.splice(0)) cleanup()
    this.fire('onDisAppear')
    for (const child of this.children) child.dispose()
  }

  remove(): void {
    this.dispose()
    if (this.parent) this.parent.children = this.parent.children.filter((child) => child !== this)
  }
}
