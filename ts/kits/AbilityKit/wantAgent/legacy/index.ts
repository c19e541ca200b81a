import type { Callback } from '../../../../device/operation.js'
import {
  type CompleteData,
  trigger as triggerNow,
  type TriggerInfo,
  type WantAgent,
} from '../index.js'

export * as default from './index.js'
export * from '../index.js'

/** The older callback has no error argument. */
export function trigger(
  agent: WantAgent,
  info: TriggerInfo,
  callback?: Callback<CompleteData>,
): void {
  triggerNow(agent, info, callback && ((_, data) => callback(data)))
}
