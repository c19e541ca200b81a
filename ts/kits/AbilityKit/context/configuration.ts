import { DPI_PER_DENSITY } from '../../../device/model.js'
import type { AppProcess } from '../../../device/process.js'
import { Listeners } from '../../../util/listeners.js'
import { ColorMode, Direction } from '../ConfigurationConstant/index.js'

export interface Configuration {
  language?: string
  colorMode?: ColorMode
  direction?: Direction
  screenDensity?: number
  displayId?: number
  hasPointerDevice?: boolean
  fontSizeScale?: number
  fontWeightScale?: number
}

/** The device's configuration, under what an app has chosen for itself. */
export class AppConfiguration {
  readonly changed = new Listeners<[Configuration]>()
  readonly #current: Configuration

  constructor({ device: { locale, screen, deviceType } }: AppProcess) {
    this.#current = {
      language: locale,
      colorMode: ColorMode.COLOR_MODE_LIGHT,
      direction:
        screen.width > screen.height
          ? Direction.DIRECTION_HORIZONTAL
          : Direction.DIRECTION_VERTICAL,
      screenDensity: screen.density * DPI_PER_DENSITY,
      displayId: 0,
      hasPointerDevice: deviceType === '2in1',
      fontSizeScale: 1,
      fontWeightScale: 1,
    }
  }

  get current(): Configuration {
    return { ...this.#current }
  }

  change(changes: Configuration): void {
    const before = JSON.stringify(this.#current)
    Object.assign(this.#current, changes)
    if (this.#current.colorMode === ColorMode.COLOR_MODE_NOT_SET)
      this.#current.colorMode = ColorMode.COLOR_MODE_LIGHT
    if (JSON.stringify(this.#current) !== before)
      queueMicrotask(() => this.changed.emit(this.current))
  }
}
