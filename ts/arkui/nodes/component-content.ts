import { parameterError } from '../../device/business-error.js'
import { completeClass } from '../../device/stand-ins.js'
import type { UiNode } from '../tree/node.js'
import { BuiltTree, type WrappedBuilder } from './built-tree.js'
import { place, surfaceOf } from './placing.js'

export abstract class Content {}

/** A builder with its argument, to hand to a dialog, an overlay or a node. */
export class ComponentContent<Argument = unknown> extends Content {
  readonly #tree: BuiltTree

  constructor(uiContext: unknown, builder: WrappedBuilder, argument?: Argument) {
    super()
    this.#tree = new BuiltTree(surfaceOf(uiContext), builder, argument)
  }

  /** @internal */
  get root(): UiNode {
    return this.#tree.root
  }

  update(argument: Argument): void {
    this.#tree.update(argument)
  }

  recycle(): void {
    this.#tree.announce('aboutToRecycle')
  }

  reuse(params?: object): void {
    this.#tree.announce('aboutToReuse', params)
  }

  dispose(): void {
    this.root.remove()
  }

  isDisposed(): boolean {
    return this.root.isDisposed
  }

  /** Resources follow the configuration by themselves. */
  updateConfiguration(): void {}
}

completeClass(ComponentContent, '@ohos.arkui.node#ComponentContent')

/** Shows a `ComponentContent` in `holder`. It keeps its state when the holder goes. */
export function mountContent(holder: UiNode, content: unknown): void {
  if (!(content instanceof ComponentContent))
    throw parameterError('The content must be a ComponentContent.')
  if (!content.isDisposed()) place(content.root, holder)
}
