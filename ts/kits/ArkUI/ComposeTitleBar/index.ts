import { AdvancedComponent, appendTexts, declareFields } from '../../../arkui/advanced/component.js'
import { appendBack, appendItems, type TitleBarItem } from '../../../arkui/advanced/title-bar.js'
import type { UiNode } from '../../../arkui/tree/node.js'

export class ComposeTitleBar extends AdvancedComponent {
  declare item?: TitleBarItem
  declare title: unknown
  declare subtitle?: unknown
  declare menuItems?: TitleBarItem[]

  static {
    declareFields(this, { plain: ['item', 'title', 'subtitle', 'menuItems'] })
  }

  protected compose(node: UiNode): void {
    appendBack(node)
    appendItems(node, [this.item], { areEnabled: false })
    appendTexts(node, this.title, this.subtitle)
    appendItems(node, this.menuItems, { areEnabled: false })
  }
}
