import * as v from 'valibot'

import { Api, reference } from '../../device/operation.js'
import type { Surface } from '../surface/surface.js'
import { ContentOverlays } from './contents.js'
import { OverlayManager } from './overlay-manager.js'
import type { Options } from './present.js'

const api = new Api('UIContext')
const contentAndOptions = [reference(), v.nullish(reference<Options>(), {})] as const

/** The members of `UIContext` that open sheets and give the `OverlayManager`. */
export class ContextOverlays {
  readonly #surface: Surface
  readonly #sheets: ContentOverlays
  #manager: OverlayManager | undefined
  #managerOptions: Options = { renderRootOverlay: true, enableBackPressedEvent: false }

  /** @internal */
  constructor(surface: Surface) {
    this.#surface = surface
    this.#sheets = new ContentOverlays(surface, 'Sheet')
  }

  openBindSheet = api.operation(
    'openBindSheet',
    contentAndOptions,
    (_, content, options) => void this.#sheets.open(content, options),
  ).async
  updateBindSheet = api.operation('updateBindSheet', contentAndOptions, (_, content, options) =>
    this.#sheets.update(content, options),
  ).async
  closeBindSheet = api.operation('closeBindSheet', [reference()], (_, content) =>
    this.#sheets.close(content),
  ).async

  getOverlayManager = (): OverlayManager => (this.#manager ??= new OverlayManager(this.#surface))
  getOverlayManagerOptions = (): Options => ({ ...this.#managerOptions })

  /** Takes effect only before the manager is first got. */
  setOverlayManagerOptions = (options: Options): boolean => {
    if (this.#manager) return false
    this.#managerOptions = { ...this.#managerOptions, ...options }
    return true
  }
}
