// How an app, or its test, reads and presses its own components by their ids.

import { BusinessError, PARAMETER_ERROR } from '../../device/business-error.js'
import type { Provided } from '../globals/provided.js'
import { click, longPress, Unreachable } from '../input/actions.js'
import type { Surface } from '../surface/surface.js'
import { currentSurface } from '../surface/surfaces.js'
import type { UiNode } from '../tree/node.js'
import { idOf } from '../tree/query.js'
import { attrsOf } from './attrs.js'

const ACTIONS: Partial<Record<number, (node: UiNode) => void>> = { 10: click, 11: longPress }

const serials = new WeakMap<UiNode, number>()
let lastSerial = 0

function serialOf(node: UiNode): number {
  if (!serials.has(node)) serials.set(node, ++lastSerial)
  return serials.get(node)!
}

/** A custom component is seen only as the wrapper that holds the attributes given to it. */
const isInspected = ({ kind, attributes }: UiNode) =>
  kind === 'element' || (kind === 'struct' && attributes.size > 0)

const inspectedIn = (nodes: readonly UiNode[]): UiNode[] =>
  nodes.flatMap((node) => (isInspected(node) ? [node] : inspectedIn(node.children)))

/** The shallowest node with an id, on show or not. */
function find(surface: Surface, id: string): UiNode | undefined {
  const queue = [...surface.roots]
  for (const node of queue) {
    if (isInspected(node) && idOf(node) === id) return node
    queue.push(...node.children)
  }
}

/** How much of the tree to give. With no filters, every attribute is given. */
interface Extent {
  filters?: readonly string[] | undefined
  depth?: number
}

function summaryOf(node: UiNode, filters: readonly string[] = []): object {
  const attrs = Object.entries(attrsOf(node)).filter(
    ([name]) => filters.length === 0 || filters.includes(name),
  )
  const $type = node.kind === 'struct' ? '__Common__' : node.type
  return { $type, $ID: serialOf(node), $attrs: Object.fromEntries(attrs) }
}

function branchesOf(nodes: readonly UiNode[], { filters, depth = Infinity }: Extent = {}): object {
  const $children = inspectedIn(nodes).map((node) => ({
    ...summaryOf(node, filters),
    ...(depth > 0 && branchesOf(node.children, { filters, depth: depth - 1 })),
  }))
  return $children.length > 0 ? { $children } : {}
}

function getInspectorByKey(id: string): string {
  const node = find(currentSurface(), id)
  return node ? JSON.stringify(summaryOf(node)) : ''
}

function treeOf(nodes: readonly UiNode[], extent?: Extent): object {
  return { $type: 'root', ...branchesOf(nodes, extent) }
}

const getInspectorTree = (): object => treeOf(currentSurface().roots)

export function filteredTree(surface: Surface, filters?: string[]): string {
  return JSON.stringify(treeOf(surface.roots, { filters }))
}

export function filteredTreeById(surface: Surface, id: string, extent: Extent): string {
  const node = find(surface, id)
  if (node) return JSON.stringify(treeOf([node], extent))
  throw new BusinessError(PARAMETER_ERROR, `Parameter error. No component has the id ${id}.`)
}

/** A finger lands on a component's middle, which is where an only child is. */
function middleOf(node: UiNode): UiNode {
  const [only, ...others] = inspectedIn(node.children).filter((child) => child.isShown)
  return only && others.length === 0 ? middleOf(only) : node
}

function sendEventByKey(id: string, action: number): boolean {
  const node = find(currentSurface(), id)
  node?.soon(() => {
    try {
      ACTIONS[action]?.(middleOf(node))
    } catch (error) {
      // On a phone, a touch that nothing takes is no error.
      if (!(error instanceof Unreachable)) throw error
    }
  })
  return node !== undefined
}

export const INSPECTOR_GLOBALS: Provided = {
  values: { getInspectorByKey, getInspectorTree, sendEventByKey },
}
