import * as v from 'valibot'

import { Api, callable, lenient } from '../../../device/operation.js'
import type { AsyncCallback } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import type { Want } from '../Want/index.js'
import { parameters, want } from '../Want/schema.js'
import { type Agent, agent, AgentService } from './agent.js'
import { OperationType, WantAgentFlags } from './enums.js'

export * as default from './index.js'
export * from './enums.js'

export type WantAgent = object

export interface CompleteData {
  info: WantAgent
  want: Want
  finalCode: number
  finalData: string
  extraInfo?: Record<string, unknown>
}

const api = new Api('wantAgent', { noError: 'code 0' })

const operation = v.optional(v.number())
const flags = v.optional(v.array(v.enum(WantAgentFlags)))
const extras = { extraInfo: lenient(parameters), extraInfos: lenient(parameters) }

const agentInfo = v.object({
  wants: v.array(want),
  requestCode: v.number(),
  operationType: operation,
  actionType: operation,
  wantAgentFlags: flags,
  actionFlags: flags,
  ...extras,
})

const triggerInfo = v.object({
  code: v.number(),
  want: lenient(want),
  permission: lenient(v.string()),
  ...extras,
})

export type WantAgentInfo = v.InferInput<typeof agentInfo>
export interface TriggerInfo {
  code: number
  want?: Want
  permission?: string
  extraInfo?: Record<string, unknown>
  extraInfos?: Record<string, unknown>
}

export const getWantAgent = api.operation('getWantAgent', [agentInfo], ({ app, device }, info) => {
  const intent = {
    wants: info.wants,
    requestCode: info.requestCode,
    operation: info.actionType ?? info.operationType ?? OperationType.UNKNOWN_TYPE,
    flags: info.actionFlags ?? info.wantAgentFlags ?? [],
    extraInfo: info.extraInfos ?? info.extraInfo,
  }
  return (device.service(AgentService).obtain(app, intent) ?? null) as WantAgent
}).async

export const getBundleName = api.operation(
  'getBundleName',
  [agent],
  (_, { app }) => app.bundleName,
).async
export const getUid = api.operation('getUid', [agent], (_, { app }) => app.uid).async
export const getOperationType = api.operation(
  'getOperationType',
  [agent],
  (_, { intent }) => intent.operation,
).async
export const cancel = api.operation('cancel', [agent], (_, target) => target.cancel()).async
export const equal = api.operation('equal', [agent, agent], (_, one, other) => one === other).async

async function complete(
  caller: AppProcess,
  target: Agent,
  info: TriggerInfo,
  callback?: AsyncCallback<CompleteData>,
) {
  const sent = await target.trigger(info.want?.parameters, info.code)
  if (sent === undefined || callback === undefined) return
  const extraInfo = info.extraInfos ?? info.extraInfo ?? target.intent.extraInfo
  const data = { info: target, want: sent, finalCode: info.code, finalData: '', extraInfo }
  caller.deliver(callback as (err: object, data: CompleteData) => void, { code: 0 }, data)
}

export const trigger = api.operation(
  'trigger',
  [agent, triggerInfo, v.optional(callable<AsyncCallback<CompleteData>>())],
  (caller, target, info, callback) => void complete(caller, target, info, callback),
).sync
