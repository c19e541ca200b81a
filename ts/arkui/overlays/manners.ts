import type { OverlayOptions } from '../surface/surface.js'
import { buildCustom } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import type { Options } from './present.js'

export type OverlayType = 'ContentCover' | 'Dialog' | 'Menu' | 'Popup' | 'Sheet'

/** How an overlay treats the page under it. */
export function mannerOf(type: OverlayType, options: Options): OverlayOptions {
  const letsThrough = options.isModal === false || options.enableOutsideInteractive === true
  return { isModal: type !== 'Popup' && !letsThrough, closesOnClick: type === 'Menu' }
}

/** The title of a sheet, or of a menu. */
export function appendTitle(overlay: UiNode, { title }: Options): void {
  if (!title || buildCustom(overlay, title)) return
  const { title: main = title, subtitle } = title as Options
  for (const text of [main, subtitle]) if (text) overlay.appendElement('Text', [text])
}
