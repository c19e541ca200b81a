import {
  type Action,
  appendChoice,
  appendImage,
  appendSymbol,
  redrawing,
} from '../../../arkui/advanced/component.js'
import { currentParent } from '../../../arkui/tree/cursor.js'

interface ChipOptions {
  label: { text: string }
  prefixIcon?: { src: unknown }
  suffixIcon?: { src: unknown; action?: Action }
  allowClose?: boolean
  enabled?: boolean
  activated?: boolean
  onClose?: Action
  onClicked?: Action
}

/** A builder, as on a phone. Its close icon takes it off the screen. */
export function Chip(options: ChipOptions): void {
  const chip = currentParent()?.appendElement('Chip')
  if (chip === undefined) throw new Error('A Chip can be made only in build() or a @Builder.')
  redrawing(chip, (part) => {
    const { label, prefixIcon, suffixIcon, allowClose = true, enabled = true } = options
    const button = appendChoice(part, label.text, () => options.activated === true, {
      enabled,
      onClick: () => options.onClicked?.(),
    })
    appendImage(button, prefixIcon?.src)
    if (suffixIcon?.src) appendImage(button, suffixIcon.src, suffixIcon.action)
    else if (allowClose)
      appendSymbol(button, 'xmark', () => {
        options.onClose?.()
        chip.remove()
      })
  })
}
