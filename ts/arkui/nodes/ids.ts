import type { UiNode } from '../tree/node.js'

/** The ids of one process's nodes, each given when it is first asked for. */
class UniqueIds {
  readonly given = new WeakMap<UiNode, number>()
  last = 0
}

export function uniqueIdOf(node: UiNode): number {
  const ids = node.process.local(UniqueIds)
  const id = ids.given.get(node) ?? ++ids.last
  ids.given.set(node, id)
  return id
}

export const hasUniqueId = (node: UiNode, id: number): boolean =>
  node.process.local(UniqueIds).given.get(node) === id
