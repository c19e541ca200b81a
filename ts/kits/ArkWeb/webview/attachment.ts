import type { UiNode } from '../../../arkui/tree/node.js'
import { withStringCode } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { webError } from './errors.js'
import { WebView } from './view.js'

/** `ControllerAttachState` of @ohos.web.webview. */
const UNATTACHED = 0
const ATTACHED = 1

/** The tie between a controller and its component. */
export class Attachment {
  readonly callbacks = new Set<(state: number) => void>()
  readonly #waiting = new Set<() => void>()
  #view: WebView | undefined

  get state(): number {
    return this.#view ? ATTACHED : UNATTACHED
  }

  get attached(): WebView {
    if (this.#view) return this.#view
    throw withStringCode(webError('unattached'))
  }

  attach(node: UiNode): WebView {
    const view = new WebView(node)
    this.#view = view
    node.soon(() => {
      view.engine.start()
      this.#announce(node)
      node.fire('onControllerAttached')
      view.start()
    })
    // The component's `onDisAppear` comes after this clean-up, and may still use the controller.
    node.onDispose(() =>
      queueMicrotask(() => {
        if (this.#view !== view) return
        this.#view = undefined
        this.#announce(node)
      }),
    )
    return view
  }

  async wait(timeoutMs: number): Promise<number> {
    if (this.#view) return ATTACHED
    return new Promise((resolve) => {
      const finish = () => {
        timer.cancel()
        this.#waiting.delete(finish)
        resolve(this.state)
      }
      const timer = currentProcess().after(Math.max(timeoutMs, 0), finish)
      this.#waiting.add(finish)
    })
  }

  #announce(node: UiNode): void {
    for (const callback of [...this.callbacks, ...this.#waiting]) node.call(callback, this.state)
  }
}
