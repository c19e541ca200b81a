import { untracked } from '../state/reactive.js'
import { chainTo, type Styler } from '../tree/attributes.js'
import { evaluate } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { type Field, NODE, type Struct, type StructClass } from './struct.js'

/** The reusable components that have left one custom component, and wait to come back. */
class Pool {
  readonly #waiting: { struct: Struct; reuseId: unknown }[] = []

  constructor(private readonly owner: UiNode) {
    owner.onDispose(() => {
      for (const { struct } of this.#waiting.splice(0))
        owner.call(() => struct.aboutToDisappear?.())
    })
  }

  take(Class: StructClass, reuseId: unknown): Struct | undefined {
    const at = this.#waiting.findLastIndex(
      (each) => each.struct.constructor === Class && each.reuseId === reuseId,
    )
    return at < 0 ? undefined : this.#waiting.splice(at, 1)[0]?.struct
  }

  /** Says whether it kept the component, which it does not if the owner is going too. */
  keep(struct: Struct, reuseId: unknown): boolean {
    if (this.owner.isDisposed) return false
    this.#waiting.push({ struct, reuseId })
    this.owner.call(() => struct.aboutToRecycle?.())
    return true
  }
}

const pools = new WeakMap<UiNode, Pool>()

/** Where a component of this class waits when it leaves `parent`, if it is reusable. */
export function poolFor(parent: UiNode, Class: StructClass): Pool | undefined {
  const owner = parent.struct?.[NODE].node
  if (!Class.$reusable || !owner) return undefined
  if (!pools.has(owner)) pools.set(owner, new Pool(owner))
  return pools.get(owner)
}

/** What the attribute `reuseId` or `reuse` says, which is needed before the component exists. */
export function reuseIdOf(style: Styler | undefined): unknown {
  let reuseId: unknown
  const chain = chainTo((name, [value]) => {
    if (name === 'reuseId') reuseId = value
    if (name === 'reuse') reuseId = (value as { reuseId?: () => string }).reuseId?.()
  })
  evaluate(() => untracked(() => style?.(chain)))
  return reuseId
}

/** V1 leaves a component's own state for `aboutToReuse` to set. Plain fields stay in V2 too. */
export function survivesReuse({ decorators }: Field): boolean {
  const isPlain = Object.keys(decorators).every((name) => name === 'Require')
  return isPlain || 'State' in decorators || 'Provide' in decorators
}
