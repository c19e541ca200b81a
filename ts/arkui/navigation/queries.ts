// What a custom component can ask about where it is.

import type { UiNode } from '../tree/node.js'
import { NavDestination } from './nav-destination.js'
import { navigationAround } from './navigation.js'

const isDestination = ({ behaviour }: UiNode) => behaviour instanceof NavDestination

/** The nearest first. */
function destinationWithin(node: UiNode): UiNode | undefined {
  for (let level = node.children; level.length > 0; level = level.flatMap((each) => each.children))
    if (level.some(isDestination)) return level.find(isDestination)
  return undefined
}

export function queryDestination(node: UiNode, isInner?: boolean): object | undefined {
  const found = isInner ? destinationWithin(node) : node.closest(isDestination)
  return (found?.behaviour as NavDestination | undefined)?.info
}

export const queryNavigation = (node: UiNode): object | undefined => navigationAround(node)?.info
