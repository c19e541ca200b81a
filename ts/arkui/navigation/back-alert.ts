import { deviceLocale } from '../../device/locale.js'
import { appendButtons, openDialog } from '../overlays/dialogs.js'
import type { Surface } from '../surface/surface.js'

/** Asks the user before a page is left, as `showAlertBeforeBackPage` arranges. */
export function confirmBack(surface: Surface, message: string, goBack: () => void): void {
  const isChinese = deviceLocale(surface.process.device).language === 'zh'
  appendButtons(openDialog(surface, { message }, undefined), [
    { label: isChinese ? '取消' : 'Cancel' },
    { label: isChinese ? '确定' : 'OK', action: goBack },
  ])
}
