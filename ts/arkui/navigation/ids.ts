import type { UiNode } from '../tree/node.js'

/** Numbers the components and destinations of one process. */
export class UniqueIds {
  #last = 0

  next(): number {
    return ++this.#last
  }
}

const ids = new WeakMap<UiNode, number>()

export function uniqueIdOf(node: UiNode): number {
  if (!ids.has(node)) ids.set(node, node.process.local(UniqueIds).next())
  return ids.get(node)!
}
