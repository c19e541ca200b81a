import {
  type Action,
  AdvancedComponent,
  appendChoice,
  appendImage,
  declareFields,
  redrawing,
} from '../../../arkui/advanced/component.js'
import { look } from '../../../arkui/components/looks.js'
import { observe } from '../../../arkui/state/observed.js'
import type { UiNode } from '../../../arkui/tree/node.js'

const STATES = { disabled: 2, activatable: 3 }

export class ToolBarOption {
  content: unknown = ''
  declare action?: Action
  declare icon?: unknown
  declare state?: number

  constructor() {
    return observe(this, true)
  }
}

export class ToolBarOptions extends Array<ToolBarOption> {}

/** Only changes looks. */
export const ToolBarModifier = look('ToolBarModifier')

export class ToolBar extends AdvancedComponent {
  declare toolBarList: ToolBarOptions
  declare activateIndex?: number

  static {
    declareFields(this, { ObjectLink: ['toolBarList'], Prop: ['activateIndex'] })
  }

  protected compose(node: UiNode): void {
    redrawing(node, (row) =>
      this.toolBarList.forEach(({ content, icon, state, action }, index) => {
        const isActive = () => state === STATES.activatable && index === this.activateIndex
        const onClick = () => {
          if (state === STATES.activatable) this.activateIndex = isActive() ? -1 : index
          action?.()
        }
        const enabled = state !== STATES.disabled
        appendImage(appendChoice(row, content, isActive, { onClick, enabled }), icon)
      }),
    )
  }
}
