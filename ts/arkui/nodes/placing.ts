// Nodes that an app makes belong to the app: they outlive whatever shows them.

import type { Surface } from '../surface/surface.js'
import { currentSurface, Surfaces } from '../surface/surfaces.js'
import { currentProcess } from '../../device/current.js'
import type { UiNode } from '../tree/node.js'

/** The window that a `UIContext` belongs to. */
export function surfaceOf(uiContext: unknown): Surface {
  const { all } = currentProcess().local(Surfaces)
  return [...all].find((surface) => surface.uiContext === uiContext) ?? currentSurface()
}

/** Shows `node` in `holder`, until it is moved or the holder goes. */
export function place(node: UiNode, holder: UiNode, index?: number): void {
  node.moveTo(holder, index)
  holder.onDispose(() => {
    if (node.parent === holder) node.moveTo(undefined)
  })
}

export function* withDescendants(node: UiNode): Generator<UiNode> {
  yield node
  for (const child of node.children) yield* withDescendants(child)
}
