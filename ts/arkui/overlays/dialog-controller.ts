import type { UiNode } from '../tree/node.js'

export enum CommonState {
  UNINITIALIZED,
  INITIALIZED,
  APPEARING,
  APPEARED,
  DISAPPEARING,
  DISAPPEARED,
}

export function stateOf(dialog: UiNode): CommonState {
  return dialog.isDisposed ? CommonState.DISAPPEARED : CommonState.APPEARED
}

export class CommonController {
  #dialog: UiNode | undefined

  /** @internal */
  attach(dialog: UiNode): void {
    this.#dialog = dialog
  }

  close(): void {
    this.#dialog?.surface.closeOverlay(this.#dialog)
  }

  getState(): CommonState {
    return this.#dialog ? stateOf(this.#dialog) : CommonState.UNINITIALIZED
  }
}

export class DialogController extends CommonController {}

const MAX_ORDER = 100_000

export class LevelOrder {
  #order = 0

  static clamp(order: number): LevelOrder {
    const level = new LevelOrder()
    level.#order = Math.min(Math.max(order, -MAX_ORDER), MAX_ORDER)
    return level
  }

  getOrder(): number {
    return this.#order
  }
}
