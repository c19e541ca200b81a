import {
  AdvancedComponent,
  appendChoice,
  appendImage,
  declareFields,
  redrawing,
} from '../../../arkui/advanced/component.js'
import type { UiNode } from '../../../arkui/tree/node.js'

export interface Item {
  text?: unknown
  icon?: unknown
  symbol?: unknown
  enabled?: boolean
}

export abstract class Segments extends AdvancedComponent {
  declare items: Item[]
  declare onItemClicked: (index: number) => void

  static {
    declareFields(this, { Param: ['items'], Event: ['onItemClicked'] })
  }

  protected abstract isSelected(index: number): boolean
  /** Asks the parent, which owns the selection. */
  protected abstract choose(index: number): void

  protected compose(node: UiNode): void {
    redrawing(node, (row) =>
      this.items.forEach(({ text, icon, symbol, enabled }, index) => {
        const onClick = () => {
          this.onItemClicked(index)
          this.choose(index)
        }
        const button = appendChoice(row, text, () => this.isSelected(index), { onClick, enabled })
        appendImage(button, symbol ?? icon)
      }),
    )
  }
}

export class SingleSegments extends Segments {
  declare selectedIndex: number
  declare $selectedIndex: (index: number) => void

  static {
    declareFields(this, { Param: ['selectedIndex'], Event: ['$selectedIndex'] })
  }

  protected isSelected(index: number): boolean {
    return index === this.selectedIndex
  }

  protected choose(index: number): void {
    if (!this.isSelected(index)) this.$selectedIndex(index)
  }
}
