import { untracked } from '../state/reactive.js'
import { buildCustom } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { listOf } from '../tree/text.js'

/** Adds the title, menu and tool bar that a node's attributes describe. */
function appendBars(bars: UiNode, { attributes }: UiNode): void {
  const [title] = attributes.get('title') ?? []
  if (title && !attributes.get('hideTitleBar')?.[0] && !buildCustom(bars, title)) {
    bars.appendElement('Text', [(title as { main?: unknown }).main ?? title])
  }
  for (const name of ['menus', 'toolbarConfiguration']) {
    const items = attributes.get(name)?.[0] ?? []
    if (buildCustom(bars, items)) continue
    for (const { value, action } of listOf(bars.process, items).filter(Boolean) as {
      value: unknown
      action: unknown
    }[])
      bars.appendElement('Button', [value], { onClick: action })
  }
}

export function mountBars(node: UiNode): void {
  const bars = node.append('bars')
  node.effect(() => {
    node.updated.track()
    untracked(() => {
      bars.removeChildren()
      appendBars(bars, node)
    })
  })
}
