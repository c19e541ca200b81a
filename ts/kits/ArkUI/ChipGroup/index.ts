import {
  type Action,
  AdvancedComponent,
  appendChoice,
  appendImage,
  declareFields,
  redrawing,
  toggled,
} from '../../../arkui/advanced/component.js'
import { buildCustom } from '../../../arkui/tree/cursor.js'
import type { UiNode } from '../../../arkui/tree/node.js'

interface Item {
  label: { text: string }
  prefixIcon?: { src: unknown }
  suffixImageIcon?: { src: unknown; action?: Action }
}

export class ChipGroup extends AdvancedComponent {
  declare items: Item[]
  declare selectedIndexes?: number[]
  declare multiple?: boolean
  declare onChange?: (selectedIndexes: number[]) => void
  declare suffix?: unknown

  static {
    declareFields(this, {
      Prop: ['items', 'selectedIndexes', 'multiple'],
      plain: ['onChange'],
      BuilderParam: ['suffix'],
    })
  }

  protected compose(node: UiNode): void {
    redrawing(node, (row) =>
      this.items.forEach(({ label, prefixIcon, suffixImageIcon }, index) => {
        const chip = appendChoice(row, label.text, () => this.#selected.includes(index), {
          onClick: () => this.#choose(index),
        })
        appendImage(chip, prefixIcon?.src)
        appendImage(chip, suffixImageIcon?.src, suffixImageIcon?.action)
      }),
    )
    buildCustom(node, this.suffix)
  }

  get #selected(): number[] {
    const { selectedIndexes = [0] } = this
    return this.multiple ? selectedIndexes : [selectedIndexes[0] ?? 0]
  }

  #choose(index: number): void {
    this.selectedIndexes = this.multiple ? toggled(this.#selected, index) : [index]
    this.onChange?.([...this.selectedIndexes])
  }
}
