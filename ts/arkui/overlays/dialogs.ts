import { BusinessError } from '../../device/business-error.js'
import { currentProcess } from '../../device/current.js'
import { Api, reference } from '../../device/operation.js'
import { completeClass } from '../../device/stand-ins.js'

import { Builtin } from '../components/table.js'
import { buildCustom, buildInto } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { NODE, type Struct } from '../rendering/struct.js'
import { type Surface, Surfaces } from '../surface/surface.js'
import { textOf } from '../tree/text.js'

const NO_UI = 100001
const TOAST_MS = { shortest: 1500, longest: 10_000 }
const PICKER_BUTTONS = { accept: '确定', cancel: '取消' }

type Options = Record<string, unknown>

interface Button {
  label: unknown
  action?: unknown
}

/** The surface for a call that names none. */
export function currentSurface(): Surface {
  const surface = currentProcess().local(Surfaces).current
  if (surface) return surface
  throw new BusinessError(NO_UI, 'Internal error. The app has no window with content.')
}

function openDialog(
  surface: Surface,
  options: Options,
  onCancel: unknown,
  struct?: Struct,
): UiNode {
  const dismiss = () => {
    const close = () => {
      surface.closeOverlay(dialog)
      dialog.call(onCancel)
    }
    if (options.onWillDismiss) dialog.call(options.onWillDismiss, { reason: 0, dismiss: close })
    else close()
  }
  const dialog = surface.openOverlay('Dialog', {
    struct,
    dismiss,
    isModal: options.isModal !== false,
  })
  for (const text of [options.title, options.subtitle, options.message])
    if (text) dialog.appendElement('Text', [text])
  dialog.soon(() => dialog.call(options.onDidAppear))
  dialog.onDispose(() => dialog.call(options.onDidDisappear))
  return dialog
}

function appendButtons(dialog: UiNode, buttons: Button[]): void {
  for (const { label, action } of buttons) {
    const onClick = () => {
      dialog.surface.closeOverlay(dialog)
      dialog.call(action)
    }
    dialog.appendElement('Button', [label], { onClick })
  }
}

/** `AlertDialog.show` and `ActionSheet.show`. */
export function showAlert(surface: Surface, options: Options): void {
  const { confirm, primaryButton, secondaryButton, buttons = [], sheets = [] } = options
  const all = [
    ...(sheets as Options[]),
    confirm,
    primaryButton,
    secondaryButton,
    ...(buttons as Options[]),
  ].filter(Boolean) as Options[]
  appendButtons(
    openDialog(surface, options, options.cancel),
    all.map(({ value, title, action }) => ({ label: value ?? title, action })),
  )
}

/** A dialog around a `TextPicker`, a `DatePicker` or a `TimePicker`. */
export function showPicker(surface: Surface, type: string, options: Options): void {
  const dialog = openDialog(surface, options, options.onCancel)
  const picker = dialog.appendElement(type, [options], { onDateChange: options.onDateChange })
  const { Behaviour } = new Builtin(type)
  const behaviour = (picker.behaviour = new Behaviour!(picker))
  behaviour.update?.()
  const accept = () => {
    const value = behaviour.value?.()
    const result =
      value instanceof Date
        ? {
            year: value.getFullYear(),
            month: value.getMonth(),
            day: value.getDate(),
            hour: value.getHours(),
            minute: value.getMinutes(),
          }
        : { value: behaviour.text?.(), index: value }
    dialog.call(options.onAccept, result)
    dialog.call(options.onDateAccept, value)
  }
  appendButtons(dialog, [
    { label: PICKER_BUTTONS.cancel, action: options.onCancel },
    { label: PICKER_BUTTONS.accept, action: accept },
  ])
}

interface ControllerOptions extends Options {
  builder: (controller: CustomDialogController) => void
}

export class CustomDialogController {
  readonly #options: ControllerOptions
  readonly #owner: Struct | undefined
  #dialog: UiNode | undefined

  /** The compiler adds `owner`. */
  constructor(options: ControllerOptions, owner?: Struct) {
    this.#options = options
    this.#owner = owner?.[NODE] ? owner : undefined
  }

  open(): void {
    if (this.#dialog && !this.#dialog.isDisposed) return
    const surface = this.#owner?.[NODE].node.surface ?? currentSurface()
    const dialog = (this.#dialog = openDialog(
      surface,
      this.#options,
      this.#options.cancel,
      this.#owner,
    ))
    buildInto(dialog, () => this.#options.builder.call(this.#owner, this))
  }

  close(): void {
    this.#dialog?.surface.closeOverlay(this.#dialog)
  }
}

const api = new Api('promptAction')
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
