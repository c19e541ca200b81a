import { TextController } from '../nodes/text-controller.js'
import type { UiNode } from './node.js'
import { textOf } from './text.js'

/** The components whose first argument is the text that they show. */
const SHOW_THEIR_ARGUMENT = ['Text', 'Span', 'Button']

/** Which nodes to find. Every field that is given must match. */
export interface Selector {
  text?: string | RegExp
  /** From `.id()` or `.key()`. */
  id?: string
  /** A component of the platform's, such as `Button`, or a custom one. */
  type?: string
  /** The name of the resource or the file that an `Image` shows. */
  image?: string
}

export function ownText(node: UiNode): string {
  if (node.behaviour?.text) return node.behaviour.text()
  if (node.kind !== 'element') return ''
  if (node.type === 'Hyperlink') return textOf(node.process, node.args[1] ?? node.args[0])
  if (!SHOW_THEIR_ARGUMENT.includes(node.type)) return ''
  const styled = TextController.textOf(node)
  if (styled !== undefined) return styled
  const spans = node.type === 'Text' ? node.elements() : []
  return spans.length > 0 ? spans.map(ownText).join('') : textOf(node.process, node.args[0])
}

export function idOf(node: UiNode): string | undefined {
  const id = node.attribute('id') ?? node.attribute('key')
  return typeof id === 'string' ? id : undefined
}

export function imageOf(node: UiNode): string | undefined {
  return node.type === 'Image' || node.type === 'SymbolGlyph'
    ? textOf(node.process, node.args[0])
    : undefined
}

/** The elements and custom components right below a node that are on show. */
export function shownChildren(node: UiNode): UiNode[] {
  return node.children.flatMap((child) =>
    child.kind === 'group' ? shownChildren(child) : child.isShown ? [child] : [],
  )
}

/** A node and all on show below it, in reading order. */
export function* shownNodes(node: UiNode): Generator<UiNode> {
  if (node.kind !== 'group') yield node
  for (const child of shownChildren(node)) yield* shownNodes(child)
}

export function textsOf(node: UiNode): string[] {
  return [...shownNodes(node)]
    .filter(({ type }) => type !== 'Span')
    .map(ownText)
    .filter(Boolean)
}

export function matches(node: UiNode, { text, id, type, image }: Selector): boolean {
  if (type !== undefined && node.type !== type) return false
  if (id !== undefined && idOf(node) !== id) return false
  if (image !== undefined && imageOf(node) !== image) return false
  if (text === undefined) return true
  // Asked for by type, a container goes by the texts in it, as a button does by its label.
  const texts = type === undefined ? [ownText(node)] : textsOf(node)
  return texts.some((each) =>
    typeof text === 'string' ? each === text : each !== '' && each.search(text) >= 0,
  )
}

export function isEnabled(node: UiNode): boolean {
  return node.closest((each) => each.attribute('enabled') === false) === undefined
}

export function describe(node: UiNode): string {
  const text = ownText(node)
  const id = idOf(node)
  const value = node.behaviour?.value?.()
  const isPlain = ['boolean', 'number'].includes(typeof value)
  const parts = [
    node.type,
    id && `#${id}`,
    text && JSON.stringify(text),
    imageOf(node),
    isPlain && `= ${JSON.stringify(value)}`,
    !isEnabled(node) && '(disabled)',
  ]
  return parts.filter(Boolean).join(' ')
}

/** A node and what is below it, a line each. */
export function outline(node: UiNode, indent = ''): string[] {
  if (node.kind === 'group') return shownChildren(node).flatMap((child) => outline(child, indent))
  return [
    indent + describe(node),
    ...shownChildren(node).flatMap((child) => outline(child, `${indent}  `)),
  ]
}
