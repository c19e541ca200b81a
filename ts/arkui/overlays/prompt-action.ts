import { Api, reference } from '../../device/operation.js'
import { completeClass } from '../../device/stand-ins.js'
import type { Surface } from '../surface/surface.js'
import { buildCustom } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { textOf } from '../tree/text.js'
import { appendButtons, openDialog, type Options } from './dialogs.js'

const TOAST_MS = { shortest: 1500, longest: 10_000 }

const api = new Api('promptAction', { throwsStringCodes: true })
const anyOptions = reference<Options>()

export class PromptAction {
  readonly #surface: Surface
  readonly #open = new Map<number, UiNode>()
  #lastId = 0

  /** @internal */
  constructor(surface: Surface) {
    this.#surface = surface
  }

  showToast = api.operation('showToast', [anyOptions], (_, options) => void this.#toast(options))
    .sync
  openToast = api.operation('openToast', [anyOptions], (_, options) =>
    this.#number(this.#toast(options)),
  ).async
  showDialog = api.operation('showDialog', [anyOptions], async (_, options) => this.#ask(options))
    .async
  showActionMenu = api.operation('showActionMenu', [anyOptions], async (_, options) =>
    this.#ask(options),
  ).async

  openCustomDialog = api.operation('openCustomDialog', [anyOptions], (_, options) => {
    const dialog = openDialog(this.#surface, options, undefined)
    dialog.call(() => buildCustom(dialog, options))
    return this.#number(dialog)
  }).async

  closeToast = (id: number): void => {
    const overlay = this.#open.get(id)
    if (overlay) this.#surface.closeOverlay(overlay)
  }

  closeCustomDialog = this.closeToast

  #number(overlay: UiNode): number {
    const id = ++this.#lastId
    this.#open.set(id, overlay)
    overlay.onDispose(() => this.#open.delete(id))
    return id
  }

  #toast({ message, duration }: Options): UiNode {
    const surface = this.#surface
    for (const old of surface.overlays.keys()) if (old.type === 'Toast') surface.closeOverlay(old)
    const toast = surface.openOverlay('Toast', { isModal: false })
    toast.appendElement('Text', [textOf(surface.process, message)])
    const length = Math.min(Math.max(Number(duration) || 0, TOAST_MS.shortest), TOAST_MS.longest)
    surface.process.after(length, () => surface.closeOverlay(toast))
    return toast
  }

  async #ask(options: Options): Promise<{ index: number }> {
    return new Promise((resolve, reject) => {
      const dialog = openDialog(this.#surface, options, () => reject(new Error('cancel')))
      const buttons = (options.buttons ?? []) as Options[]
      appendButtons(
        dialog,
        buttons.map(({ text }, index) => ({ label: text, action: () => resolve({ index }) })),
      )
    })
  }
}

completeClass(PromptAction, '@ohos.arkui.UIContext#PromptAction')
