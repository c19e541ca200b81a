import * as v from 'valibot'

import { notSupported } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { Api, callable } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { VOIP_DEVICE_TYPES } from './availability.js'
import {
  CallAudioEvent,
  ErrorReason,
  VoipCallFailureCause,
  VoipCallState,
  VoipCallType,
} from './enums.js'
import { type Call, CallEvents, CallService, STATES, type VoipCallUiEventInfo } from './service.js'

export * as default from './index.js'
export * from './enums.js'
export type { VoipCallUiEventInfo } from './service.js'

const AUDIO_CHANGES: Record<CallAudioEvent, Partial<Call>> = {
  [CallAudioEvent.AUDIO_EVENT_MUTED]: { isMuted: true },
  [CallAudioEvent.AUDIO_EVENT_UNMUTED]: { isMuted: false },
  [CallAudioEvent.AUDIO_EVENT_SPEAKER_ON]: { isSpeakerOn: true },
  [CallAudioEvent.AUDIO_EVENT_SPEAKER_OFF]: { isSpeakerOn: false },
}

const api = new Api('voipCall', {
  precondition() {
    const { deviceType } = currentProcess().device
    if (!VOIP_DEVICE_TYPES.includes(deviceType))
      throw notSupported(`A ${deviceType} has no VoIP calls.`)
  },
})

const callId = v.pipe(v.string(), v.nonEmpty())
const eventType = v.literal('voipCallUiEvent')
const listener = callable<(info: VoipCallUiEventInfo) => void>()
const attribute = v.object({
  callId,
  voipCallType: v.enum(VoipCallType),
  userName: v.string(),
  userProfile: v.optional(v.unknown()),
  abilityName: v.string(),
  voipCallState: v.optional(v.enum(VoipCallState)),
  showBannerForIncomingCall: v.optional(v.boolean(), true),
  isConferenceCall: v.optional(v.boolean()),
  isVoiceAnswerSupported: v.optional(v.boolean()),
})

export type VoipCallAttribute = v.InferInput<typeof attribute>

const serviceOf = ({ device }: AppProcess) => device.service(CallService)

const reporter = (member: string, direction: Call['direction'], first: 'ringing' | 'dialing') =>
  api.operation(
    member,
    [attribute],
    (
      caller,
      { callId, userName, voipCallType, voipCallState, showBannerForIncomingCall },
    ): ErrorReason => {
      const state = voipCallState === undefined ? first : STATES[voipCallState]
      if (state !== first && state !== 'idle') return ErrorReason.INVALID_CALL
      return serviceOf(caller).add(caller, {
        ...{
          bundleName: caller.app.bundleName,
          callId,
          userName,
          direction,
          state: first,
          isMuted: false,
          isSpeakerOn: false,
        },
        isVideo: voipCallType === VoipCallType.VOIP_CALL_VIDEO,
        hasBanner: direction === 'incoming' && showBannerForIncomingCall,
      })
    },
  ).async

export const reportIncomingCall = reporter('reportIncomingCall', 'incoming', 'ringing')
export const reportOutgoingCall = reporter('reportOutgoingCall', 'outgoing', 'dialing')

export const reportCallStateChange = api.operation(
  'reportCallStateChange',
  [callId, v.enum(VoipCallState), v.optional(v.enum(VoipCallType))],
  (caller, id, state, type) => {
    const call = serviceOf(caller).own(caller, id)
    serviceOf(caller).move(call, STATES[state])
    if (type !== undefined) call.isVideo = type === VoipCallType.VOIP_CALL_VIDEO
  },
).async

export const reportCallAudioEventChange = api.operation(
  'reportCallAudioEventChange',
  [callId, v.enum(CallAudioEvent)],
  (caller, id, event) => {
    Object.assign(serviceOf(caller).own(caller, id), AUDIO_CHANGES[event])
  },
).async

export const reportIncomingCallError = api.operation(
  'reportIncomingCallError',
  [callId, v.enum(VoipCallFailureCause)],
  (caller, id, cause) => {
    caller.device.log.warn('voipCall', `Call ${id} failed: ${VoipCallFailureCause[cause]}.`)
    serviceOf(caller).remove(caller, id)
  },
).async

export const on = api.operation('on', [eventType, listener], (caller, type, callback) =>
  caller.local(CallEvents).on(type, callback),
).sync
export const off = api.operation(
  'off',
  [eventType, v.optional(listener)],
  (caller, type, callback) => caller.local(CallEvents).off(type, callback),
).sync
