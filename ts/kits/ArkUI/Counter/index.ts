import {
  AdvancedComponent,
  appendSymbol,
  appendTexts,
  declareFields,
  redrawing,
} from '../../../arkui/advanced/component.js'
import { Cell } from '../../../arkui/state/reactive.js'
import type { UiNode } from '../../../arkui/tree/node.js'
import { unbuiltFunction } from '../../../device/unbuilt.js'

const TYPES = { inline: 2, inlineDate: 3 }
const DEFAULT_MAX = 999

interface NumberOptions {
  label?: unknown
  value?: number
  min?: number
  max?: number
  step?: number
  onChange?: (value: number) => void
}

export class CounterComponent extends AdvancedComponent {
  declare options: { type: number; numberOptions?: NumberOptions; inlineOptions?: NumberOptions }

  static {
    declareFields(this, { Prop: ['options'] })
  }

  protected compose(node: UiNode): void {
    if (this.options.type === TYPES.inlineDate) unbuiltFunction('CounterType.INLINE_DATE')()
    redrawing(node, (row) => {
      const { type, inlineOptions, numberOptions } = this.options
      const given = (type === TYPES.inline ? inlineOptions : numberOptions) ?? {}
      const { label, value = 0, min = 0, max = DEFAULT_MAX, step = 1, onChange } = given
      const clamp = (number: number) => Math.min(Math.max(number, min), max)
      const count = new Cell(clamp(value))
      const moveBy = (distance: number) => () => {
        const next = clamp(count.get() + distance)
        if (next === count.get()) return
        count.set(next)
        onChange?.(next)
      }
      appendTexts(row, label)
      appendSymbol(row, 'minus', moveBy(-step))
      redrawing(row, (part) => appendTexts(part, String(count.get())))
      appendSymbol(row, 'plus', moveBy(step))
    })
  }
}
