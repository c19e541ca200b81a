// A window's tree as the page draws it. The browser does the layout, so it is approximate.

import { takesClick } from '../arkui/input/actions.js'
import type { UiNode } from '../arkui/tree/node.js'
import { ownText, shownChildren } from '../arkui/tree/query.js'
import { textOf } from '../arkui/tree/text.js'
import { isResource } from '../device/resources.js'
import type { ViewNode } from './page/protocol.js'

const FIELDS = ['TextInput', 'TextArea', 'Search', 'Slider']
const SIDES = ['top', 'right', 'bottom', 'left']
/** By the values of `FlexAlign` and `ItemAlign`, which the other alignments share. */
const JUSTIFY = [
  'normal',
  'start',
  'center',
  'end',
  'stretch',
  'baseline',
  'space-between',
  'space-around',
  'space-evenly',
]

type Convert = (value: unknown) => string | undefined

const length: Convert = (value) =>
  typeof value === 'number'
    ? `${value}px`
    : /^[\d.]+(%|[vf]p|px)?$/.exec(String(value))?.[0].replace(/([vf]p|px|(?<=\d))$/, 'px')
const number: Convert = (value) => (typeof value === 'number' ? String(value) : undefined)
const keyword =
  (words: string[]): Convert =>
  (value) =>
    words[value as number]

/** The platform puts alpha first, and CSS last. */
const colour: Convert = (value) => {
  const text =
    typeof value === 'number'
      ? `#${value.toString(16).padStart(value > 0xffffff ? 8 : 6, '0')}`
      : String(value)
  return /^(#[\da-f]+|[a-z]+|rgba?\([\d\s.,]+\))$/i.test(text)
    ? text.replace(/^#(..)(.{6})$/, '#$2$1')
    : undefined
}

const STYLES: Record<string, [property: string, Convert]> = {
  width: ['width', length],
  height: ['height', length],
  fontSize: ['fontSize', length],
  borderRadius: ['borderRadius', length],
  padding: ['padding', length],
  margin: ['margin', length],
  fontColor: ['color', colour],
  backgroundColor: ['backgroundColor', colour],
  layoutWeight: ['flex', number],
  opacity: ['opacity', number],
  justifyContent: ['justifyContent', keyword(JUSTIFY)],
  alignItems: ['alignItems', keyword(JUSTIFY)],
}

function styleOf(node: UiNode): Record<string, string> {
  const plain = (value: unknown) => (isResource(value) ? textOf(node.process, value) : value)
  const entries = Object.entries(STYLES).map(([attribute, [property, convert]]) => {
    const value = plain(node.attribute(attribute))
    const bySide =
      typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : undefined
    return [
      property,
      value === undefined
        ? value
        : bySide
          ? SIDES.map((side) => length(plain(bySide[side])) ?? 0).join(' ')
          : convert(value),
    ]
  })
  return Object.fromEntries(
    [...entries, ['gap', length(plain(node.options.space))]].filter(
      ([, value]) => value !== undefined,
    ),
  ) as Record<string, string>
}

/** Numbers the nodes, so that the page can name the one that was clicked. */
export class Views {
  readonly #ids = new WeakMap<UiNode, number>()
  #lastId = 0

  idOf(node: UiNode): number {
    if (!this.#ids.has(node)) this.#ids.set(node, ++this.#lastId)
    return this.#ids.get(node)!
  }

  of(node: UiNode): ViewNode {
    const value = node.behaviour?.value?.()
    return {
      id: this.idOf(node),
      type: node.type,
      text: ownText(node),
      value: typeof value === 'object' ? undefined : (value as ViewNode['value']),
      style: styleOf(node),
      takes: FIELDS.includes(node.type) ? 'text' : takesClick(node) ? 'click' : undefined,
      children: node.type === 'Text' ? [] : this.#below(node),
    }
  }

  /** A custom component has no box of its own, unless it has been given attributes. */
  #below(node: UiNode): ViewNode[] {
    return shownChildren(node).flatMap((child) =>
      child.kind === 'struct' && child.attributes.size === 0
        ? this.#below(child)
        : [this.of(child)],
    )
  }
}
