import { appendButtons, openDialog } from '../overlays/dialogs.js'
import type { Surface } from '../surface/surface.js'

/** Asks the user before a page is left, as `showAlertBeforeBackPage` arranges. */
export function confirmBack(surface: Surface, message: string, goBack: () => void): void {
  const isChinese = surface.process.device.locale.startsWith('zh')
  appendButtons(openDialog(surface, { message }, undefined), [
    { label: isChinese ? '取消' : 'Cancel' },
    { label: isChinese ? '确定' : 'OK', action: goBack },
  ])
}
