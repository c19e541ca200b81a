import { queryDestination, queryNavigation } from '../navigation/queries.js'
import { hasUniqueId } from '../nodes/ids.js'
import { findNode } from '../tree/search.js'
import type { Surface } from './surface.js'

const withId = (surface: Surface, id: number) => findNode(surface, (node) => hasUniqueId(node, id))

export function pageInfoById(surface: Surface, id: number): object {
  const node = withId(surface, id)
  return {
    routerPageInfo: node && surface.router.pageInfoOf(node),
    navDestinationInfo: node && queryDestination(node),
  }
}

export function navigationInfoById(surface: Surface, id: number): object | undefined {
  const node = withId(surface, id)
  return node && queryNavigation(node)
}
