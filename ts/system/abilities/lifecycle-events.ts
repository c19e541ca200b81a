import { Listeners } from '../../util/listeners.js'
import type { WindowStage } from '../windows/window-stage.js'
import type { UIAbility } from './ui-ability.js'

type Phase =
  | `Ability${'' | 'Will'}${'Create' | 'Foreground' | 'Background' | 'Destroy'}`
  | `WindowStage${'' | 'Will'}${'Create' | 'Destroy'}`

export type LifecycleEvent =
  `on${Phase | 'WindowStageActive' | 'WindowStageInactive' | 'WillNewWant' | 'NewWant'}`
export type AbilityLifecycleCallback = Partial<
  Record<LifecycleEvent, (ability: UIAbility, windowStage: WindowStage) => void>
>

/** Told of each step of each UIAbility in one process. */
export class LifecycleEvents extends Listeners<[LifecycleEvent, UIAbility, WindowStage]> {}
