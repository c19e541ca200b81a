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
  value: unknown
  action?: Action
}

export abstract class DialogContent extends AdvancedComponent {
  /** Missing where the dialog is built by `openCustomDialog`, and the app closes it. */
  declare controller?: { close(): void }
  declare content?: unknown

  static {
    declareFields(this, { $controller: ['controller'], plain: ['content'] })
  }

  protected finish(action?: Action): void {
    action?.()
    this.controller?.close()
  }

  protected appendButtons(node: UiNode, buttons: (ButtonOptions | undefined)[]): void {
    for (const button of buttons)
      if (button)
        node.appendElement('Button', [button.value], { onClick: () => this.finish(button.action) })
  }
}

export class CheckableDialog extends DialogContent {
  declare title?: unknown
  declare checkTips?: unknown
  declare isChecked?: boolean
  declare onCheckedChange?: (isChecked: boolean) => void
  declare primaryButton?: ButtonOptions
  declare secondaryButton?: ButtonOptions

  static {
    declareFields(this, {
      Prop: ['isChecked'],
      plain: ['title', 'checkTips', 'onCheckedChange', 'primaryButton', 'secondaryButton'],
    })
  }

  protected override compose(node: UiNode): void {
    appendTexts(node, this.title, this.content)
    if (this.checkTips) {
      const onChange = (isChecked: boolean) => this.announce(isChecked)
      redrawing(node, (part) =>
        appendControl(part, 'Checkbox', [], { select: this.isChecked, onChange }),
      )
      appendTexts(node, this.checkTips)
    }
    this.appendButtons(node, [this.primaryButton, this.secondaryButton])
  }

  protected announce(isChecked: boolean): void {
    this.onCheckedChange?.(isChecked)
  }
}
