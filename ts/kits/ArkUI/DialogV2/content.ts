import {
  type Action,
  AdvancedComponent,
  appendControl,
  appendTexts,
  declareFields,
  redrawing,
} from '../../../arkui/advanced/component.js'
import type { UiNode } from '../../../arkui/tree/node.js'

export interface ButtonOptions {
  content: unknown
  action?: Action
  enabled?: boolean
}

/** Titles, a body and buttons. Each kind of dialog is given only some of these fields. */
export class DialogContentV2 extends AdvancedComponent {
  declare title?: unknown
  declare primaryTitle?: unknown
  declare secondaryTitle?: unknown
  declare content?: unknown
  declare checkTips?: unknown
  declare checked?: boolean
  declare onCheckedChange?: (checked: boolean) => void
  declare primaryButton?: ButtonOptions
  declare secondaryButton?: ButtonOptions
  declare confirm?: ButtonOptions
  declare buttons?: ButtonOptions[]

  static {
    declareFields(this, { Param: ['title', 'primaryTitle', 'secondaryTitle', 'content'] })
    declareFields(this, { Param: ['checkTips', 'checked', 'onCheckedChange'] })
    declareFields(this, { Param: ['primaryButton', 'secondaryButton', 'confirm', 'buttons'] })
  }

  protected compose(node: UiNode): void {
    redrawing(node, (part) =>
      appendTexts(part, this.title, this.primaryTitle, this.secondaryTitle, this.content),
    )
    this.appendBody(node)
    redrawing(node, (row) => {
      const { primaryButton, secondaryButton, confirm, buttons = [] } = this
      for (const button of [primaryButton, secondaryButton, confirm, ...buttons]) {
        if (!button) continue
        const onClick = () => this.finish(node, button.action)
        row.appendElement('Button', [button.content], { onClick, enabled: button.enabled })
      }
    })
  }

  protected appendBody(node: UiNode): void {
    redrawing(node, (part) => {
      if (!this.checkTips) return
      appendControl(part, 'Checkbox', [], { select: this.checked, onChange: this.onCheckedChange })
      appendTexts(part, this.checkTips)
    })
  }

  /** Runs an action, and closes the dialog that it is shown in, if any. */
  protected finish({ root }: UiNode, action?: Action): void {
    action?.()
    if (root.type === 'Dialog') root.surface.closeOverlay(root)
  }
}
