import type { Provided } from '../globals/provided.js'
import type { Struct } from '../rendering/struct.js'
import type { Surface } from '../surface/surface.js'
import { currentSurface } from '../surface/surfaces.js'
import type { UiNode } from '../tree/node.js'
import { mannerOf } from './manners.js'
import { type Options, present } from './present.js'

export type { Options }

interface Button {
  label: unknown
  action?: unknown
}

export function openDialog(
  surface: Surface,
  options: Options,
  onCancel: unknown,
  struct?: Struct,
): UiNode {
  const dialog = present(surface, 'Dialog', {
    struct,
    options: () => options,
    onCancel,
    ...mannerOf('Dialog', options),
  })
  for (const text of [options.title, options.subtitle, options.message])
    if (text) dialog.appendElement('Text', [text])
  return dialog
}

export function appendButtons(dialog: UiNode, buttons: Button[]): void {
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

const alert = { show: (options: Options): void => showAlert(currentSurface(), options) }

export const ALERT_GLOBALS: Provided = { statics: { ActionSheet: alert, AlertDialog: alert } }
