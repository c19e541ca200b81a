// A surface for video or a camera to draw on. It has an id and a life, and no pixels.

import type { Provided } from '../globals/provided.js'
import { Behaviour } from './behaviour.js'

interface SurfaceRect {
  surfaceWidth: number
  surfaceHeight: number
}

let lastSurfaceId = 0

class XComponentController {
  readonly #surfaceId = String(++lastSurfaceId)
  #rotation: object = { lock: false }

  getXComponentSurfaceId(): string {
    return this.#surfaceId
  }

  setXComponentSurfaceRect(_rect: SurfaceRect): void {}
  setXComponentSurfaceSize(_size: SurfaceRect): void {}

  setXComponentSurfaceRotation(options: object): void {
    this.#rotation = { lock: false, ...options }
  }

  getXComponentSurfaceRotation(): object {
    return this.#rotation
  }

  /** An app's subclass overrides these. */
  onSurfaceCreated(_surfaceId: string): void {}
  onSurfaceDestroyed(_surfaceId: string): void {}
}

class XComponent extends Behaviour {
  override mount(buildChildren: () => void): void {
    buildChildren()
    // `onLoad` would be handed the exports of this native library, which cannot be loaded.
    if (!this.node.options.libraryname) this.node.soon(() => this.#load())
  }

  #load(): void {
    const { node } = this
    const { controller } = node.options
    const tell = (event: 'onSurfaceCreated' | 'onSurfaceDestroyed') => {
      if (controller instanceof XComponentController)
        node.call(() => controller[event](controller.getXComponentSurfaceId()))
    }
    node.onDispose(() => {
      tell('onSurfaceDestroyed')
      node.fire('onDestroy')
    })
    tell('onSurfaceCreated')
    node.fire('onLoad')
  }
}

export const X_COMPONENT_GLOBALS: Provided = {
  components: { XComponent },
  classes: { XComponentController },
}
