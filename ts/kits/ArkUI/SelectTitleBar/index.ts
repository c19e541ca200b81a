import {
  AdvancedComponent,
  appendControl,
  appendTexts,
  declareFields,
  redrawing,
} from '../../../arkui/advanced/component.js'
import { appendBack, appendItems, type TitleBarItem } from '../../../arkui/advanced/title-bar.js'
import type { UiNode } from '../../../arkui/tree/node.js'

export class SelectTitleBar extends AdvancedComponent {
  declare selected?: number
  declare options: { value: unknown }[]
  declare subtitle?: unknown
  declare menuItems?: TitleBarItem[]
  declare hidesBackButton?: boolean
  declare onSelected?: (index: number) => void

  static {
    declareFields(this, {
      Prop: ['selected'],
      plain: ['options', 'subtitle', 'menuItems', 'hidesBackButton', 'onSelected'],
    })
  }

  protected compose(node: UiNode): void {
    if (!this.hidesBackButton) appendBack(node)
    redrawing(node, (part) => {
      const { options, selected = 0 } = this
      const onSelect = (index: number) => this.onSelected?.(index)
      appendControl(part, 'Select', [options], {
        selected,
        value: options[selected]?.value,
        onSelect,
      })
    })
    appendTexts(node, this.subtitle)
    appendItems(node, this.menuItems, { areEnabled: false })
  }
}
