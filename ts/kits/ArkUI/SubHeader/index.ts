import {
  type Action,
  AdvancedComponent,
  appendControl,
  appendImage,
  appendTexts,
  declareFields,
  redrawing,
} from '../../../arkui/advanced/component.js'
import { buildCustom } from '../../../arkui/tree/cursor.js'
import type { UiNode } from '../../../arkui/tree/node.js'

const OPERATIONS = { iconGroup: 2, loading: 3 }
const MAX_ICONS = 3

export class SubHeader extends AdvancedComponent {
  declare icon?: unknown
  declare primaryTitle?: unknown
  declare secondaryTitle?: unknown
  declare titleBuilder?: unknown
  declare select?: { options: unknown[]; selected?: number; value?: unknown; onSelect?: unknown }
  declare operationType?: number
  declare operationItem?: { value: unknown; action?: Action }[]

  static {
    declareFields(this, {
      Prop: ['icon', 'primaryTitle', 'secondaryTitle', 'operationType'],
      plain: ['select', 'operationItem'],
      BuilderParam: ['titleBuilder'],
    })
  }

  protected compose(node: UiNode): void {
    if (!buildCustom(node, this.titleBuilder)) redrawing(node, (part) => this.#appendTitle(part))
    redrawing(node, (part) => this.#appendOperations(part))
  }

  #appendTitle(part: UiNode): void {
    appendImage(part, this.icon)
    appendTexts(part, this.primaryTitle, this.secondaryTitle)
    if (this.select) appendControl(part, 'Select', [this.select.options], this.select)
  }

  #appendOperations(part: UiNode): void {
    const { operationType, operationItem: items = [] } = this
    if (operationType === OPERATIONS.loading) part.appendElement('LoadingProgress')
    else if (operationType === OPERATIONS.iconGroup)
      for (const { value, action } of items.slice(0, MAX_ICONS)) appendImage(part, value, action)
    else if (items[0]) part.appendElement('Button', [items[0].value], { onClick: items[0].action })
  }
}
