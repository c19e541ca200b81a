import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { type Api, type AsyncCallback, callable, lenient } from '../../../device/operation.js'
import type { Want } from '../../../system/wants/want.js'
import { parameters, want } from '../../../system/wants/schema.js'
import { type Agent, agent } from '../../../system/wants/agent.js'
import { AgentService } from '../../../system/wants/agent-service.js'
import { OperationType, WantAgentFlags } from '../../../system/wants/agent-enums.js'

const INVALID_AGENT = 16000151

export type WantAgent = object

export interface CompleteData {
  info: WantAgent
  want: Want
  finalCode: number
  finalData: string
  extraInfo?: Record<string, unknown>
}

const operation = v.optional(v.number()) as v.OptionalSchema<
  v.GenericSchema<OperationType>,
  undefined
>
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
export type TriggerInfo = v.InferInput<typeof triggerInfo>

async function complete(
  target: Agent,
  info: v.InferOutput<typeof triggerInfo>,
): Promise<CompleteData | undefined> {
  const sent = await target.trigger(info.want?.parameters, info.code)
  const extraInfo = info.extraInfos ?? info.extraInfo ?? target.intent.extraInfo ?? {}
  return sent && { info: target, want: sent, finalCode: info.code, finalData: '', extraInfo }
}

/** The members that the module has under both its names. The newer refuses an unknown operation. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the schemas give the types
export function operations(api: Api, { allowsUnknown }: { allowsUnknown: boolean }) {
  return {
    getWantAgent: api.operation('getWantAgent', [agentInfo], ({ app, device }, info) => {
      const intent = {
        wants: info.wants,
        requestCode: info.requestCode,
        operation: info.actionType ?? info.operationType ?? OperationType.UNKNOWN_TYPE,
        flags: info.actionFlags ?? info.wantAgentFlags ?? [],
        extraInfo: info.extraInfos ?? info.extraInfo,
      }
      if (
        !allowsUnknown &&
        (info.actionType ?? info.operationType) === OperationType.UNKNOWN_TYPE
      ) {
        throw new BusinessError(
          INVALID_AGENT,
          'Invalid wantAgent object. Its operation is unknown.',
        )
      }
      return (device.service(AgentService).obtain(app, intent) ?? null) as WantAgent
    }).async,
    getBundleName: api.operation('getBundleName', [agent], (_, { app }) => app.bundleName).async,
    getUid: api.operation('getUid', [agent], (_, { app }) => app.uid).async,
    getOperationType: api.operation(
      'getOperationType',
      [agent],
      (_, { intent }) => intent.operation,
    ).async,
    cancel: api.operation('cancel', [agent], (_, target) => target.cancel()).async,
    equal: api.operation('equal', [agent, agent], (_, one, other) => one === other).async,
    trigger: api.operation(
      'trigger',
      [agent, triggerInfo, v.optional(callable<AsyncCallback<CompleteData>>())],
      (caller, target, info, callback) => {
        void complete(target, info).then(
          (data) =>
            data && callback && caller.deliver(callback, { code: 0 } as BusinessError, data),
        )
      },
    ).sync,
  }
}
