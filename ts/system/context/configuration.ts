import type { AppProcess } from '../../device/process.js'
import { AppTraits, type TraitLayer, type Traits } from '../../device/traits.js'
import { Listeners } from '../../util/listeners.js'
import { ColorMode, Direction } from './configuration-constants.js'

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

/** The trait that each argument of `setColorMode` chooses. */
export const CHOSEN_COLOR_MODES = {
  [ColorMode.COLOR_MODE_NOT_SET]: undefined,
  [ColorMode.COLOR_MODE_DARK]: 'dark',
  [ColorMode.COLOR_MODE_LIGHT]: 'light',
} as const

export function configurationOf(traits: Traits): Configuration {
  return {
    language: traits.locale,
    colorMode: traits.colorMode === 'dark' ? ColorMode.COLOR_MODE_DARK : ColorMode.COLOR_MODE_LIGHT,
    direction:
      traits.direction === 'horizontal'
        ? Direction.DIRECTION_HORIZONTAL
        : Direction.DIRECTION_VERTICAL,
    screenDensity: traits.dpi,
    displayId: 0,
    hasPointerDevice: traits.hasPointer,
    fontSizeScale: traits.fontSizeScale,
    fontWeightScale: 1,
  }
}

/** Tells of each change once the call that made it has returned. Returns the function that stops. */
export function watchConfiguration(
  layer: TraitLayer,
  listener: (config: Configuration) => void,
): () => void {
  return layer.watch((traits) => queueMicrotask(() => listener(configurationOf(traits))))
}

/** The configuration of a whole app, which its stages and environment callbacks hear of. */
export class AppConfiguration {
  readonly changed = new Listeners<[Configuration]>()

  constructor(process: AppProcess) {
    process.onExit(
      watchConfiguration(process.local(AppTraits), (config) => this.changed.emit(config)),
    )
  }
}
