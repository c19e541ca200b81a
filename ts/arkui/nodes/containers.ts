// The components that show nodes which an app made itself.

import { Behaviour } from '../components/behaviour.js'
import type { Provided } from '../globals/provided.js'
import { rawOf } from '../state/observed.js'
import { Cell, untracked } from '../state/reactive.js'
import { evaluate } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { ComponentContent, Content } from './component-content.js'
import { type FrameNode, movableOf } from './frame-node.js'
import { uniqueIdOf } from './ids.js'
import { place } from './placing.js'

/** Kept apart, so that an app's controller has only the members that the app gave it. */
const containers = new WeakMap<NodeController, NodeContainer>()

export abstract class NodeController {
  abstract makeNode(uiContext: unknown): FrameNode | null
  aboutToAppear?(): void
  aboutToDisappear?(): void
  onAttach?(): void
  onDetach?(): void
  onWillBind?(containerId: number): void
  onBind?(containerId: number): void
  onWillUnbind?(containerId: number): void
  onUnbind?(containerId: number): void

  rebuild(): void {
    containers.get(rawOf(this))?.rebuild()
  }
}

function showOnly(holder: UiNode, nodes: readonly UiNode[]): void {
  for (const child of holder.children) child.moveTo(undefined)
  for (const node of nodes) if (!node.isDisposed) place(node, holder)
}

class NodeContainer extends Behaviour {
  #controller: NodeController | undefined

  override update(): void {
    const [given] = this.node.args
    const controller = given instanceof NodeController ? given : undefined
    if (controller === this.#controller) return
    this.#unbind()
    this.#controller = controller
    const id = uniqueIdOf(this.node)
    controller?.onWillBind?.(id)
    if (controller) containers.set(rawOf(controller), this)
    controller?.onBind?.(id)
    this.rebuild()
  }

  override mount(): void {
    this.node.soon(() => this.node.call(() => this.#announce('onAttach', 'aboutToAppear')))
    this.node.onDispose(() =>
      this.node.call(() => {
        this.#announce('aboutToDisappear', 'onDetach')
        this.#unbind()
      }),
    )
  }

  rebuild(): void {
    const { surface } = this.node
    const made = surface.enter(() =>
      untracked(() => evaluate(() => this.#controller?.makeNode(surface.uiContext))),
    )
    showOnly(this.node, made ? [movableOf(made)] : [])
  }

  #announce(...hooks: ('onAttach' | 'onDetach' | 'aboutToAppear' | 'aboutToDisappear')[]): void {
    for (const hook of hooks) this.#controller?.[hook]?.()
  }

  #unbind(): void {
    const controller = this.#controller
    if (!controller || containers.get(rawOf(controller)) !== this) return
    controller.onWillUnbind?.(uniqueIdOf(this.node))
    containers.delete(rawOf(controller))
    controller.onUnbind?.(uniqueIdOf(this.node))
  }
}

/** The nodes that a `ContentSlot` shows. */
export class NodeContent extends Content {
  readonly #nodes = new Cell<readonly UiNode[]>([])

  /** @internal */
  get nodes(): readonly UiNode[] {
    return this.#nodes.get()
  }

  addFrameNode(frameNode: FrameNode): void {
    const node = movableOf(frameNode)
    if (!this.nodes.includes(node)) this.#nodes.set([...this.nodes, node])
  }

  removeFrameNode(frameNode: FrameNode): void {
    const node = movableOf(frameNode)
    if (!this.nodes.includes(node)) return
    node.moveTo(undefined)
    this.#nodes.set(this.nodes.filter((each) => each !== node))
  }
}

class ContentSlot extends Behaviour {
  static override readonly isStructural = true
  #nodes: readonly UiNode[] = []

  override track(): void {
    const [content] = this.node.args
    if (content instanceof ComponentContent) this.#nodes = [content.root]
    else this.#nodes = content instanceof NodeContent ? content.nodes : []
  }

  override update(): void {
    showOnly(this.node, this.#nodes)
  }
}

export const CONTAINER_GLOBALS: Provided = { components: { ContentSlot, NodeContainer } }
