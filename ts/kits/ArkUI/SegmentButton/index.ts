import {
  AdvancedComponent,
  appendChoice,
  appendImage,
  declareFields,
  redrawing,
} from '../../../arkui/advanced/component.js'
import { observe } from '../../../arkui/state/observed.js'
import type { UiNode } from '../../../arkui/tree/node.js'

interface Item {
  text?: unknown
  icon?: unknown
  selectedIcon?: unknown
}

interface Construction {
  buttons: Item[]
  multiply?: boolean
}

export class SegmentButtonItemOptions implements Item {
  declare text?: unknown
  declare icon?: unknown
  declare selectedIcon?: unknown

  constructor(options: Item) {
    return observe(Object.assign(this, options), true)
  }
}

export class SegmentButtonItemOptionsArray extends Array<Item> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array
  }

  static create(elements: Item[]): SegmentButtonItemOptionsArray {
    return new SegmentButtonItemOptionsArray(elements)
  }

  constructor(elements: Item[]) {
    super()
    for (const item of elements) if (item) this.push(new SegmentButtonItemOptions(item))
    return observe(this, true)
  }
}

export class SegmentButtonOptions {
  declare type: 'tab' | 'capsule'
  declare multiply: boolean
  declare buttons: SegmentButtonItemOptionsArray

  static tab(options: Construction): SegmentButtonOptions {
    return new SegmentButtonOptions({ ...options, type: 'tab' })
  }

  static capsule(options: Construction): SegmentButtonOptions {
    return new SegmentButtonOptions({ ...options, type: 'capsule' })
  }

  constructor(options: Construction & { type: 'tab' | 'capsule' }) {
    Object.assign(this, options, {
      multiply: options.type === 'capsule' && options.multiply === true,
      buttons: new SegmentButtonItemOptionsArray(options.buttons),
    })
    return observe(this)
  }
}

export class SegmentButton extends AdvancedComponent {
  declare options: SegmentButtonOptions
  declare selectedIndexes: number[]
  declare onItemClicked?: (index: number) => void

  static {
    declareFields(this, {
      ObjectLink: ['options'],
      Link: ['selectedIndexes'],
      plain: ['onItemClicked'],
    })
  }

  protected compose(node: UiNode): void {
    redrawing(node, (row) =>
      this.options.buttons.forEach((item, index) => {
        const isSelected = () => this.selectedIndexes.includes(index)
        const onClick = () => this.#choose(index)
        const button = appendChoice(row, item.text, isSelected, { onClick })
        redrawing(button, (part) =>
          appendImage(part, (isSelected() ? item.selectedIcon : undefined) ?? item.icon),
        )
      }),
    )
  }

  #choose(index: number): void {
    const { selectedIndexes } = this
    this.onItemClicked?.(index)
    if (!this.options.multiply) selectedIndexes[0] = index
    else if (selectedIndexes.includes(index))
      selectedIndexes.splice(selectedIndexes.indexOf(index), 1)
    else selectedIndexes.push(index)
  }
}
