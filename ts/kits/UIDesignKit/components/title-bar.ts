import { buildCustom, currentParent } from '../../../arkui/tree/cursor.js'
import type { UiNode } from '../../../arkui/tree/node.js'

interface Icon {
  label?: unknown
  icon?: unknown
  isEnabled?: boolean
  action?: unknown
}

interface TitleBarContent {
  title?: { mainTitle?: unknown; subTitle?: unknown }
  menu?: { value?: { content?: Icon }[] }
  backIcon?: Icon
  stackBuilder?: unknown
  bottomBuilder?: unknown
}

function appendIcon(bar: UiNode, { label, icon, isEnabled = true, action }: Icon): void {
  const button = bar.appendElement('Button', label ? [label] : [], {
    onClick: action,
    enabled: isEnabled,
  })
  if (icon) button.appendElement('Image', [icon])
}

function appendContent(bar: UiNode, content: TitleBarContent): void {
  const { title, menu, backIcon, stackBuilder, bottomBuilder } = content
  if (backIcon?.action) appendIcon(bar, backIcon)
  for (const text of [title?.mainTitle, title?.subTitle])
    if (text) bar.appendElement('Text', [text])
  buildCustom(bar, stackBuilder)
  for (const item of menu?.value ?? []) if (item.content) appendIcon(bar, item.content)
  buildCustom(bar, bottomBuilder)
}

/** Gives a node's `titleBar` as the custom `title` that the plain component shows. */
export function translateTitleBar(node: UiNode): void {
  const { content } = (node.attribute('titleBar') ?? {}) as { content?: TitleBarContent }
  if (content === undefined) return
  const title = () => appendContent(currentParent()!, content)
  node.setAttributes(new Map(node.attributes).set('title', [title]))
}
