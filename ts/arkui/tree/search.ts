import type { Surface } from '../surface/surface.js'
import type { UiNode } from './node.js'

const allBelow = (node: UiNode): UiNode[] => [node, ...node.children.flatMap(allBelow)]

/** The first match, shown or not, from the topmost overlay down to the page. */
export const findNode = (
  surface: Surface,
  matches: (node: UiNode) => boolean,
): UiNode | undefined => surface.roots.toReversed().flatMap(allBelow).find(matches)
