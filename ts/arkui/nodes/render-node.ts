// What an app draws by hand. With no pixels, these keep what they are given, and `draw` is never called.

import { completeClass } from '../../device/stand-ins.js'
import { look } from '../components/looks.js'

type Frame = Record<'x' | 'y' | 'width' | 'height', number>

const parents = new WeakMap<RenderNode, RenderNode>()

export class RenderNode {
  backgroundColor = 0
  opacity = 1
  clipToFrame = true
  label = ''
  size = { width: 0, height: 0 }
  position = { x: 0, y: 0 }
  pivot = { x: 0.5, y: 0.5 }
  scale = { x: 1, y: 1 }
  translation = { x: 0, y: 0 }
  rotation = { x: 0, y: 0, z: 0 }
  #children: RenderNode[] = []
  #isDisposed = false

  get frame(): Frame {
    return { ...this.position, ...this.size }
  }

  set frame({ x, y, width, height }: Frame) {
    this.position = { x, y }
    this.size = { width, height }
  }

  appendChild(child: RenderNode): void {
    this.insertChildAfter(child, this.#children.at(-1) ?? null)
  }

  /** With no sibling, it goes first. */
  insertChildAfter(child: RenderNode, sibling: RenderNode | null): void {
    if (parents.has(child)) return
    parents.set(child, this)
    this.#children.splice(sibling ? this.#children.indexOf(sibling) + 1 : 0, 0, child)
  }

  removeChild(child: RenderNode): void {
    if (parents.get(child) !== this) return
    parents.delete(child)
    this.#children = this.#children.filter((each) => each !== child)
  }

  clearChildren(): void {
    for (const child of this.#children) this.removeChild(child)
  }

  getChild(index: number): RenderNode | null {
    return this.#children[index] ?? null
  }

  getFirstChild(): RenderNode | null {
    return this.getChild(0)
  }

  getNextSibling(): RenderNode | null {
    return this.#sibling(1)
  }

  getPreviousSibling(): RenderNode | null {
    return this.#sibling(-1)
  }

  draw(): void {}
  invalidate(): void {}

  dispose(): void {
    parents.get(this)?.removeChild(this)
    this.#isDisposed = true
  }

  isDisposed(): boolean {
    return this.#isDisposed
  }

  #sibling(offset: number): RenderNode | null {
    const parent = parents.get(this)
    return parent ? parent.getChild(parent.#children.indexOf(this) + offset) : null
  }
}

completeClass(RenderNode, '@ohos.arkui.node#RenderNode')

export const ShapeClip: object = look('ShapeClip')
export const ShapeMask: object = look('ShapeMask')

type Edges<T> = Record<'left' | 'top' | 'right' | 'bottom', T>
type Corners<T> = Record<'topLeft' | 'topRight' | 'bottomLeft' | 'bottomRight', T>

export function onAllEdges<T>(all: T): Edges<T> {
  return { left: all, top: all, right: all, bottom: all }
}

export function borderRadiuses(all: number): Corners<number> {
  return { topLeft: all, topRight: all, bottomLeft: all, bottomRight: all }
}
