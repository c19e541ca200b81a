import type { Device } from '../../../device/device.js'
import type { AppProcess } from '../../../device/process.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { WindowManager } from '../../../system/windows/manager.js'

/** How much of the screen's height the keyboard takes. */
const HEIGHT_SHARE = 0.4

export enum KeyboardStatus {
  NONE,
  HIDE,
  SHOW,
}

/** An app's own text editor, which the keyboard talks to. */
export class Editor extends Subscriptions<Record<string, unknown[]>> {
  enterKeyType = 0

  constructor(process: AppProcess) {
    super(process)
    process.onExit(() => process.device.service(Keyboard).detach(this))
  }
}

export class Keyboard {
  editor: Editor | undefined

  constructor(private readonly device: Device) {}

  get isShown(): boolean {
    return this.device.service(WindowManager).keyboardHeight > 0
  }

  setShown(isShown: boolean): void {
    if (isShown === this.isShown) return
    const height = isShown ? Math.round(this.device.screen.height * HEIGHT_SHARE) : 0
    this.device.service(WindowManager).setKeyboard(height)
    this.editor?.emit('sendKeyboardStatus', isShown ? KeyboardStatus.SHOW : KeyboardStatus.HIDE)
  }

  detach(editor: Editor): void {
    if (this.editor !== editor) return
    this.setShown(false)
    this.editor = undefined
  }
}
