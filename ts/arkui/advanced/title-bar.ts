import type { UiNode } from '../tree/node.js'
import { type Action, appendImage, appendSymbol } from './component.js'

export interface TitleBarItem {
  value: unknown
  label?: unknown
  isEnabled?: boolean
  action?: Action
}

/** The kinds of title bar differ on whether an item is enabled when it does not say. */
export function appendItems(
  bar: UiNode,
  items: (TitleBarItem | undefined)[] = [],
  { areEnabled }: { areEnabled: boolean },
): void {
  for (const item of items) {
    if (item === undefined) continue
    const attributes = { onClick: item.action, enabled: item.isEnabled ?? areEnabled }
    appendImage(bar.appendElement('Button', [item.label], attributes), item.value)
  }
}

export function appendBack(bar: UiNode, onClick: Action = () => bar.surface.router.back()): void {
  appendSymbol(bar, 'chevron_backward', onClick)
}
