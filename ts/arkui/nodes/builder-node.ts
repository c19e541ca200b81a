import { completeClass } from '../../device/stand-ins.js'
import type { Surface } from '../surface/surface.js'
import { BuiltTree, type WrappedBuilder } from './built-tree.js'
import { type FrameNode, frameNodeOf } from './frame-node.js'
import { surfaceOf } from './placing.js'

/** Runs a builder outside any page, and gives the result as a `FrameNode`. */
export class BuilderNode {
  readonly #surface: Surface
  #tree: BuiltTree | undefined
  #isDisposed = false

  constructor(uiContext: unknown) {
    this.#surface = surfaceOf(uiContext)
  }

  build(builder: WrappedBuilder, argument?: unknown): void {
    this.#tree = new BuiltTree(this.#surface, builder, argument)
  }

  update(argument: unknown): void {
    this.#tree?.update(argument)
  }

  getFrameNode(): FrameNode | null {
    const root = this.#tree?.root
    // What a builder shows may change, so anything but one fixed element goes by its group.
    return frameNodeOf(root?.children[0]?.kind === 'element' ? root.children[0] : root)
  }

  recycle(): void {
    this.#tree?.announce('aboutToRecycle')
  }

  reuse(params?: object): void {
    this.#tree?.announce('aboutToReuse', params)
  }

  dispose(): void {
    this.#tree?.root.remove()
    this.#tree = undefined
    this.#isDisposed = true
  }

  isDisposed(): boolean {
    return this.#isDisposed
  }

  /** Resources follow the configuration by themselves. */
  updateConfiguration(): void {}
}

completeClass(BuilderNode, '@ohos.arkui.node#BuilderNode')
