import type { OverlayOptions, Surface } from '../surface/surface.js'
import type { UiNode } from '../tree/node.js'

export type Options = Record<string, unknown>

/** As `DismissReason`. */
const REASONS = { back: 0, closeButton: 2 }
const CLOSE_SYMBOL = 'sys.symbol.xmark'

/** Each kind of overlay has its own name for the same moment. */
const MOMENTS = {
  willAppear: ['aboutToAppear', 'onWillAppear'],
  didAppear: ['onAppear', 'onDidAppear'],
  willDisappear: ['aboutToDisappear', 'onWillDisappear'],
  didDisappear: ['onDisappear', 'onDidDisappear'],
}

export interface Presentation extends Omit<OverlayOptions, 'dismiss'> {
  /** The app's options, which may change while it is open. */
  options: () => Options
  /** Called once the user has dismissed it. */
  onCancel?: unknown
  /** Called when it goes, before the app's own callbacks. */
  onClose?: () => void
}

/** Opens an overlay that tells the app of its coming and going, and asks before it is dismissed. */
export function present(surface: Surface, type: string, presentation: Presentation): UiNode {
  const { options, onCancel, onClose, ...manner } = presentation
  const announce = (names: string[]) => names.forEach((name) => overlay.call(options()[name]))
  const dismiss = () => {
    surface.closeOverlay(overlay)
    overlay.call(onCancel)
  }
  const askToDismiss = (reason: number) => {
    const { onWillDismiss, shouldDismiss } = options()
    const guard = onWillDismiss ?? shouldDismiss
    if (typeof guard === 'function') overlay.call(guard, { reason, dismiss })
    else if (guard !== false) dismiss()
  }
  const overlay = surface.openOverlay(type, {
    ...manner,
    dismiss: () => askToDismiss(REASONS.back),
  })
  if (type === 'Sheet' && options().showClose !== false)
    overlay.appendElement('SymbolGlyph', [CLOSE_SYMBOL], {
      onClick: () => askToDismiss(REASONS.closeButton),
    })
  overlay.onDispose(() => {
    onClose?.()
    announce(MOMENTS.willDisappear)
    announce(MOMENTS.didDisappear)
    overlay.call(options().onStateChange, { isVisible: false })
  })
  announce(MOMENTS.willAppear)
  overlay.soon(() => {
    announce(MOMENTS.didAppear)
    overlay.call(options().onStateChange, { isVisible: true })
  })
  return overlay
}
