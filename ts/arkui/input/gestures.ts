import type { Provided } from '../globals/provided.js'
import { type Chain, chainTo } from '../tree/attributes.js'

/** A gesture's name and options, and its handlers by name. */
export interface Gesture {
  type: string
  args: unknown[]
  handlers: Map<string, unknown>
}

export const GESTURE = Symbol('gesture')

const gesture =
  (type: string) =>
  (...args: unknown[]): Chain => {
    const made: Gesture = { type, args, handlers: new Map() }
    return chainTo((name, [handler]) => made.handlers.set(name, handler), { [GESTURE]: made })
  }

export const GESTURES = Object.fromEntries(
  [
    'GestureGroup',
    'LongPressGesture',
    'PanGesture',
    'PinchGesture',
    'RotationGesture',
    'SwipeGesture',
    'TapGesture',
  ].map((type) => [type, gesture(type)]),
)

export const GESTURE_GLOBALS: Provided = {
  values: GESTURES,
}
