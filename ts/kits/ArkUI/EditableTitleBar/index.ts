import {
  type Action,
  AdvancedComponent,
  appendSymbol,
  appendTexts,
  declareFields,
} from '../../../arkui/advanced/component.js'
import { appendBack, appendItems, type TitleBarItem } from '../../../arkui/advanced/title-bar.js'
import type { UiNode } from '../../../arkui/tree/node.js'

const CANCEL_ICON = 1

export class EditableTitleBar extends AdvancedComponent {
  declare leftIconStyle?: number
  declare imageItem?: TitleBarItem
  declare title: unknown
  declare subtitle?: unknown
  declare menuItems?: TitleBarItem[]
  declare isSaveIconRequired?: boolean
  declare onSave?: Action
  declare onCancel?: Action

  static {
    declareFields(this, {
      plain: [
        'leftIconStyle',
        'imageItem',
        'title',
        'subtitle',
        'menuItems',
        'isSaveIconRequired',
        'onSave',
        'onCancel',
      ],
    })
  }

  protected compose(node: UiNode): void {
    if (this.leftIconStyle === CANCEL_ICON) appendSymbol(node, 'xmark', () => this.onCancel?.())
    else appendBack(node, this.onCancel)
    appendItems(node, [this.imageItem], { areEnabled: true })
    appendTexts(node, this.title, this.subtitle)
    appendItems(node, this.menuItems, { areEnabled: true })
    if (this.isSaveIconRequired !== false) appendSymbol(node, 'checkmark', () => this.onSave?.())
  }
}
