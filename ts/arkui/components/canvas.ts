import { notBuilt } from '../../device/unbuilt.js'
import type { Provided } from '../globals/provided.js'
import { Behaviour } from './behaviour.js'

const KEPT_CALLS = 1000
const CALLS = Symbol('calls')
const NEED_PIXELS = [
  'measureText',
  'getImageData',
  'getPixelMap',
  'toDataURL',
  'transferToImageBitmap',
]

export type DrawingCall = [method: string, ...args: unknown[]]

/** Draws nothing. It keeps its latest calls, which are the value of its `Canvas`. */
class CanvasRenderingContext2D {
  readonly [CALLS]: DrawingCall[] = []
  width = 0
  height = 0

  constructor() {
    const record =
      (method: string) =>
      (...args: unknown[]) => {
        if (NEED_PIXELS.includes(method)) notBuilt(`CanvasRenderingContext2D.${method}`)
        if (this[CALLS].push([method, ...args]) >= 2 * KEPT_CALLS) this[CALLS].splice(0, KEPT_CALLS)
        return method.startsWith('create') ? new CanvasRenderingContext2D() : undefined
      }
    return new Proxy(this, {
      get: (own, name) =>
        name in own || typeof name === 'symbol' || name === 'then'
          ? (Reflect.get(own, name) as unknown)
          : record(name),
    })
  }
}

class Canvas extends Behaviour {
  override value(): DrawingCall[] {
    return (
      (this.node.args[0] as CanvasRenderingContext2D | undefined)?.[CALLS]?.slice(-KEPT_CALLS) ?? []
    )
  }
}

export const CANVAS_GLOBALS: Provided = {
  components: { Canvas },
  values: { CanvasRenderingContext2D, Path2D: CanvasRenderingContext2D },
}
