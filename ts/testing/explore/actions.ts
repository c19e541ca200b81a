// What a user could do next, given what is on screen.

import { takesClick, takesLongPress } from '../../arkui/input/actions.js'
import type { UiNode } from '../../arkui/tree/node.js'
import { describe, isEnabled, ownText, shownNodes, textsOf } from '../../arkui/tree/query.js'
import { ScreenElement } from '../../system/screen/element.js'
import { Screen } from '../../system/screen/screen.js'
import type { TestDevice } from '../test-device.js'
import { pick } from './random.js'

const WAIT_MS = 5000
const LABEL_LENGTH = 40
const TEXTS = ['hello', '你好', '42', '13800138000', 'user@example.com', '']
const SWIPES = new Map<string, readonly ('left' | 'right' | 'up' | 'down')[]>([
  ['Swiper', ['left', 'right']],
  ['Refresh', ['down']],
  ['List', ['up']],
  ['Grid', ['up']],
  ['WaterFlow', ['up']],
  ['Scroll', ['up']],
])

export interface Action {
  /** What it does, as the report words it. */
  description: string
  /** Actions with the same key count as one, in telling what has been tried. */
  key: string
  perform(): Promise<void>
}

/** A container goes by the first text in it, as a button does by its label. */
function labelOf(node: UiNode): string {
  const text = ownText(node) ? undefined : textsOf(node)[0]
  return describe(node) + (text ? ` ${JSON.stringify(text.slice(0, LABEL_LENGTH))}` : '')
}

/** Where a node is in the page's source, roughly: the rows of a list share a place. */
function placeOf(node: UiNode): string {
  return node.parent ? `${placeOf(node.parent)}/${node.type}` : node.type
}

function actionsOn(node: UiNode, random: () => number): Action[] {
  const element = new ScreenElement(node)
  const actions: Action[] = []
  const offer = (verb: string, perform: () => Promise<void>, detail = '') => {
    const isField = node.behaviour?.can('submit')
    // A field's text and a counter's digits change, while they stay the same control.
    const identity = isField ? '' : labelOf(node).replaceAll(/\d+/g, '')
    actions.push({
      description: `${verb} ${labelOf(node)}${detail}`,
      key: `${verb} ${placeOf(node)} ${identity}`,
      perform,
    })
  }
  if (takesClick(node)) offer('click', async () => element.click())
  if (takesLongPress(node)) offer('long-press', async () => element.longPress())
  if (node.behaviour?.can('submit')) {
    const text = pick(TEXTS, random)
    offer('fill', async () => element.enter(text), ` with ${JSON.stringify(text)}`)
    if (node.attribute('onSubmit')) offer('submit', async () => element.submit())
  }
  if (node.behaviour?.can('swipe'))
    for (const direction of SWIPES.get(node.type) ?? [])
      offer(`swipe ${direction} on`, async () => element.swipe(direction))
  return actions
}

/** The items up to the first that `covers` those after it. */
function uncovered<Item>(topmostFirst: Item[], covers: (item: Item) => boolean): Item[] {
  const cover = topmostFirst.findIndex(covers)
  return cover < 0 ? topmostFirst : topmostFirst.slice(0, cover + 1)
}

function reachableNodes(screen: Screen): UiNode[] {
  return uncovered(screen.panes.toReversed(), ({ settings }) => settings.isModal)
    .filter(({ settings }) => settings.touchable)
    .flatMap(({ surface }) =>
      uncovered(surface.roots.toReversed(), (root) => surface.overlays.get(root)?.isModal ?? true),
    )
    .flatMap((root) => [...shownNodes(root)])
    .filter(isEnabled)
}

export function possibleActions(device: TestDevice, random: () => number): Action[] {
  const dialog = device.dialogs.list().at(-1)
  if (dialog)
    return dialog.buttons.map((button) => {
      const description = `answer ${JSON.stringify(button)} to ${JSON.stringify(dialog.title)}`
      return { description, key: description, perform: async () => device.dialogs.answer(button) }
    })

  const actions = reachableNodes(device.system.service(Screen)).flatMap((node) =>
    actionsOn(node, random),
  )
  // A screen is known by what can be done on it.
  const here = actions.map(({ key }) => key).join('\n')
  return [
    ...actions,
    { description: 'go back', key: `back ${here}`, perform: async () => device.screen.back() },
    {
      description: `wait ${WAIT_MS / 1000} s`,
      key: `wait ${here}`,
      perform: async () => device.clock.advance(WAIT_MS),
    },
  ]
}
