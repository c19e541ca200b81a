// What a user's fingers do to a node. An event goes up the tree to the first node that takes it.

import type { Direction } from '../components/behaviour.js'
import { hasMenu, openMenu } from '../overlays/bound.js'
import { focusByTouch } from './focus.js'
import { GESTURE, type Gesture } from './gestures.js'
import type { UiNode } from '../tree/node.js'
import { describe, isEnabled } from '../tree/query.js'

const GESTURE_ATTRIBUTES = ['priorityGesture', 'gesture', 'parallelGesture']
const TOUCH = { down: 0, up: 1 }
const SWIPE_VP = 200

/** An action that the user could not do, or that nothing would respond to. */
export class Unreachable extends Error {}

function eventOf(node: UiNode, fields: object = {}): object {
  const point = { id: 0, x: 0, y: 0, windowX: 0, windowY: 0, displayX: 0, displayY: 0 }
  const timestamp = node.process.device.clock.uptime() * 1e6
  return {
    ...point,
    timestamp,
    touches: [point],
    changedTouches: [point],
    fingerList: [point],
    stopPropagation: () => undefined,
    ...fields,
  }
}

function gesturesOf(node: UiNode, ...types: string[]): Gesture[] {
  const unpack = (value: unknown): Gesture[] => {
    const gesture = (value as { [GESTURE]?: Gesture } | undefined)?.[GESTURE]
    if (gesture === undefined) return []
    return gesture.type === 'GestureGroup' ? gesture.args.flatMap(unpack) : [gesture]
  }
  return GESTURE_ATTRIBUTES.flatMap((name) => unpack(node.attribute(name))).filter(({ type }) =>
    types.includes(type),
  )
}

function perform(node: UiNode, gestures: Gesture[], fields?: object): void {
  for (const { handlers } of gestures) {
    for (const phase of ['onAction', 'onActionStart', 'onActionUpdate', 'onActionEnd'])
      node.call(handlers.get(phase), eventOf(node, fields))
  }
}

function reach(node: UiNode, action: string, takes: (node: UiNode) => unknown): UiNode {
  const { root } = node
  const { overlays, roots } = node.surface
  const cover = roots
    .slice(roots.indexOf(root) + 1)
    .find((each) => overlays.get(each)?.isModal ?? true)
  const target = node.closest(takes)
  const refuse = (reason: string) =>
    new Unreachable(`Cannot ${action} ${describe(node)}: ${reason}.`)
  if (node.isDisposed || !node.isShown) throw refuse('it is no longer on screen')
  if (cover) throw refuse(`a ${cover.type} covers it`)
  if (!isEnabled(node)) throw refuse('it is disabled')
  if (target === undefined) throw refuse('neither it nor anything around it responds to that')
  return target
}

export function takesClick(node: UiNode): boolean {
  const handles =
    ['onClick', 'onTouch'].some((name) => node.attribute(name)) || hasMenu(node, 'bindMenu')
  return (
    handles ||
    node.behaviour?.click !== undefined ||
    node.type === 'Button' ||
    gesturesOf(node, 'TapGesture').length > 0
  )
}

export function click(node: UiNode): void {
  const first = reach(node, 'click', (each) => takesClick(each) || each.behaviour?.can('submit'))
  for (const type of [TOUCH.down, TOUCH.up]) {
    for (let each: UiNode | undefined = node; each; each = each.parent)
      each.fire('onTouch', eventOf(each, { type }))
  }
  const target =
    node.closest(
      (each) =>
        each.attribute('onClick') ||
        hasMenu(each, 'bindMenu') ||
        each.behaviour?.can('click') ||
        gesturesOf(each, 'TapGesture')[0],
    ) ?? first
  const { root } = node
  if (node.surface.overlays.get(root)?.closesOnClick) node.surface.closeOverlay(root)
  focusByTouch(node)
  target.behaviour?.click?.()
  target.fire('onClick', eventOf(target), ...(target.behaviour?.clickArguments ?? []))
  perform(target, gesturesOf(target, 'TapGesture'))
  openMenu(target, 'bindMenu')
}

export function takesLongPress(node: UiNode): boolean {
  return hasMenu(node, 'bindContextMenu') || gesturesOf(node, 'LongPressGesture').length > 0
}

export function longPress(node: UiNode): void {
  const target = reach(node, 'long-press', takesLongPress)
  perform(target, gesturesOf(target, 'LongPressGesture'), { repeat: false })
  openMenu(target, 'bindContextMenu')
}

/** Types into a field, moves a slider, or picks an item. */
export function enter(node: UiNode, value: unknown): void {
  reach(node, 'enter a value in', (each) => each.behaviour?.can('enter')).behaviour?.enter?.(value)
}

export function submit(node: UiNode): void {
  reach(node, 'submit', (each) => each.behaviour?.can('submit')).behaviour?.submit?.()
}

export function swipe(node: UiNode, direction: Direction): void {
  const gestures = (each: UiNode) => gesturesOf(each, 'PanGesture', 'SwipeGesture')
  const target = reach(node, 'swipe', (each) => each.behaviour?.can('swipe') || gestures(each)[0])
  const along = (forwards: Direction, backwards: Direction) =>
    SWIPE_VP * (Number(direction === forwards) - Number(direction === backwards))
  perform(target, gestures(target), {
    offsetX: along('right', 'left'),
    offsetY: along('down', 'up'),
  })
  target.behaviour?.swipe?.(direction)
}
