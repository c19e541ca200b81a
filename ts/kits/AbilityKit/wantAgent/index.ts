import { Api } from '../../../device/operation.js'
import { operations } from './operations.js'

export * as default from './index.js'
export * from '../../../system/wants/agent-enums.js'
export type { CompleteData, TriggerInfo, WantAgent, WantAgentInfo } from './operations.js'

const api = new Api('wantAgent')

export const { getWantAgent, getBundleName, getUid, getOperationType, cancel, equal, trigger } =
  operations(api, { allowsUnknown: false })
