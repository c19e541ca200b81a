// A node's `$attrs`. An attribute whose value on a phone is not known here is left out.

import type { UiNode } from '../tree/node.js'
import { idOf, ownText } from '../tree/query.js'
import {
  color,
  edges,
  flag,
  fontWeight,
  member,
  number,
  quoted,
  size,
  type Spelling,
  text,
} from './spelling.js'

type Spellings = Readonly<Record<string, Spelling>>
type Values = Readonly<Record<string, unknown>>

interface Component {
  spellings?: Spellings
  /** What its arguments and its state give, and its defaults. Attributes override these. */
  own?: (node: UiNode) => Values
}

const COMMON: Spellings = {
  align: member('Alignment'),
  alignSelf: member('ItemAlign'),
  backgroundColor: color,
  borderColor: color,
  borderRadius: size('vp'),
  borderStyle: member('BorderStyle'),
  borderWidth: size('vp'),
  direction: member('Direction'),
  enabled: flag,
  flexGrow: number,
  flexShrink: number,
  focusable: flag,
  foregroundColor: color,
  height: size('vp'),
  hitTestBehavior: member('HitTestMode'),
  layoutWeight: number,
  margin: edges,
  opacity: number,
  padding: edges,
  visibility: member('Visibility'),
  width: size('vp'),
  zIndex: number,
}

const COMMON_DEFAULTS = { enabled: true, opacity: 1, visibility: 'Visibility.Visible' }
const CLEAR = { backgroundColor: '#00000000' }

const FONT: Spellings = {
  fontColor: color,
  fontFamily: text,
  fontSize: size('fp'),
  fontStyle: member('FontStyle'),
  fontWeight,
}

const PARAGRAPH: Spellings = {
  ...FONT,
  lineHeight: size('fp'),
  maxLines: quoted(number),
  textAlign: member('TextAlign'),
  textCase: member('TextCase'),
}

/** The attributes that set several others, which are named by their fields. */
const SHORTHANDS: Readonly<Partial<Record<string, Readonly<Record<string, string>>>>> = {
  border: {
    color: 'borderColor',
    radius: 'borderRadius',
    style: 'borderStyle',
    width: 'borderWidth',
  },
  font: { family: 'fontFamily', size: 'fontSize', style: 'fontStyle', weight: 'fontWeight' },
  size: { height: 'height', width: 'width' },
}

const argument = (node: UiNode) => text(node.args[0], node)
const held = (node: UiNode) => node.behaviour?.value?.()

const line = (alignment: string): Component => ({
  spellings: { alignItems: member(alignment), justifyContent: member('FlexAlign') },
  own: () => CLEAR,
})

const field = (name: string): Component => ({
  spellings: { ...FONT, caretColor: color, maxLength: quoted(number), placeholderColor: color },
  own: (node) => ({ [name]: held(node), placeholder: text(node.options.placeholder, node) }),
})

const ticked = (name: string): Component => ({
  spellings: { selectedColor: color },
  own: (node) => ({ [name]: String(held(node)) }),
})

const COMPONENTS: Readonly<Partial<Record<string, Component>>> = {
  Button: {
    spellings: { ...FONT, stateEffect: quoted(flag), type: member('ButtonType') },
    own: (node) => {
      const options = node.args[1] ?? node.options
      const { stateEffect = true, type } = options as Values
      return {
        label: ownText(node),
        stateEffect: quoted(flag)(stateEffect, node),
        type: member('ButtonType')(type, node),
      }
    },
  },
  Checkbox: ticked('select'),
  Column: line('HorizontalAlign'),
  Image: { spellings: { objectFit: member('ImageFit') } },
  List: { spellings: { listDirection: member('Axis') } },
  Radio: ticked('checked'),
  Row: line('VerticalAlign'),
  Search: field('value'),
  Span: { spellings: FONT, own: (node) => ({ content: argument(node) }) },
  Stack: { own: () => CLEAR },
  Text: {
    spellings: PARAGRAPH,
    own: (node) => ({
      ...CLEAR,
      content: argument(node),
      fontSize: '16.00fp',
      fontStyle: 'FontStyle.Normal',
      fontWeight: 'FontWeight.Normal',
    }),
  },
  TextArea: field('text'),
  TextInput: field('text'),
  Toggle: ticked('isOn'),
}

function givenTo(node: UiNode): [string, unknown][] {
  return [...node.attributes].flatMap(([name, [value]]): [string, unknown][] => {
    const parts = SHORTHANDS[name]
    if (parts === undefined) return [[name, value]]
    return Object.entries(parts).map(([key, part]) => [part, (value as Values | undefined)?.[key]])
  })
}

export function attrsOf(node: UiNode): Values {
  const component = node.kind === 'element' ? COMPONENTS[node.type] : undefined
  const spellings: Partial<Spellings> = { ...COMMON, ...component?.spellings }
  const attrs: Record<string, unknown> = {
    id: idOf(node) ?? '',
    ...COMMON_DEFAULTS,
    ...component?.own?.(node),
  }
  for (const [name, value] of givenTo(node)) {
    const spell = spellings[name]
    if (spell && value !== undefined && value !== null) attrs[name] = spell(value, node)
  }
  return Object.fromEntries(Object.entries(attrs).filter(([, value]) => value !== undefined))
}
