import type { AppProcess } from '../../device/process.js'
import type { AbilityResult } from '../abilities/launcher.js'
import type { Want } from './want.js'

/** Stands in for one of the system's own apps, such as the camera, when it is started for a result. */
export interface WantHandler {
  /** It answers a want that has one of these actions and names no ability. */
  readonly actions: readonly string[]
  answer(caller: AppProcess, want: Want): Promise<AbilityResult>
}
