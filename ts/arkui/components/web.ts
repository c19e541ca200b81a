import type { Provided } from '../globals/provided.js'
import type { UiNode } from '../tree/node.js'
import { Behaviour } from './behaviour.js'
import {
  ConsoleMessage,
  JsResult,
  WebResourceError,
  WebResourceRequest,
  WebResourceResponse,
} from './web-objects.js'

/** The method by which a `WebviewController` takes charge of its component. */
export const ATTACH_WEB = Symbol('attach')

export interface WebContent {
  readonly url: string
}

interface WebDriver {
  [ATTACH_WEB]?(node: UiNode): WebContent
}

/** The engine is in ArkWeb's kit, and arrives with the controller. */
class Web extends Behaviour {
  #content: WebContent | undefined

  override update(): void {
    const controller = this.node.options.controller as WebDriver | undefined
    this.#content ??= controller?.[ATTACH_WEB]?.(this.node)
  }

  /** The URL of its page. */
  override value(): string | undefined {
    return this.#content?.url
  }
}

export const WEB_GLOBALS: Provided = {
  components: { Web },
  classes: { ConsoleMessage, JsResult, WebResourceError, WebResourceRequest, WebResourceResponse },
}
