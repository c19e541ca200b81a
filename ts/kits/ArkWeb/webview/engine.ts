import type { AppProcess } from '../../../device/process.js'
import { Listeners } from '../../../util/listeners.js'
import type { WebDownloadDelegate } from './downloads.js'
import type { WebView } from './view.js'

export const DEFAULT_USER_AGENT =
  'Mozilla/5.0 (Phone; OpenHarmony 6.0) AppleWebKit/537.36 (KHTML, like Gecko) ' +
  'Chrome/132.0.0.0 Safari/537.36 ArkWeb/6.0.0.0 Mobile'

/** The last arguments of each setter, by its name. */
export type Settings = Map<string, unknown[]>

/** What all the `Web` components of a process share. */
export class WebEngine {
  readonly settings: Settings = new Map()
  readonly userAgentByHost = new Map<string, string>()
  readonly started = new Listeners<[]>()
  userAgent = DEFAULT_USER_AGENT
  downloadDelegate: WebDownloadDelegate | undefined
  acceptsCookies = true
  acceptsThirdPartyCookies = false
  #isStarted = false
  #lastWebId = 0

  constructor(private readonly process: AppProcess) {}

  start(): void {
    if (this.#isStarted) return
    this.#isStarted = true
    this.started.emit()
  }

  /** Returns its id. */
  add(view: WebView): number {
    const { views } = this.process.device.service(WebViews)
    views.add(view)
    view.onClose(() => views.delete(view))
    return ++this.#lastWebId
  }
}

/** The `Web` components of every app, oldest first. */
export class WebViews {
  readonly views = new Set<WebView>()
}
