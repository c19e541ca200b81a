import test from 'ava'
import { voipCall } from 'ohkits/CallServiceKit'

import { failureCode, inApp, installApp, testDevice } from '../support/device.js'

const { VoipCallState: State, VoipCallUiEvent: Event, ErrorReason } = voipCall
const call = (callId) => ({ callId, voipCallType: 0, userName: '妈妈', abilityName: 'Main' })

test(
  'the user answers, mutes and hangs up, and the app keeps the state',
  inApp({}, async (t, { device }) => {
    const events = []
    voipCall.on('voipCallUiEvent', ({ voipCallUiEvent }) => events.push(voipCallUiEvent))
    await voipCall.reportIncomingCall(call('a'))
    t.like(device.calls.banner(), { userName: '妈妈', state: 'ringing' })
    t.is(
      await failureCode(async () =>
        voipCall.reportCallStateChange('a', State.VOIP_CALL_STATE_HOLDING),
      ),
      1007200001,
    )
    await device.calls.answer()
    await voipCall.reportCallStateChange('a', State.VOIP_CALL_STATE_ACTIVE)
    await device.calls.mute()
    t.like(device.calls.list(), [{ state: 'active', isMuted: true, hasBanner: false }])
    await device.calls.hangUp()
    await voipCall.reportCallStateChange('a', State.VOIP_CALL_STATE_DISCONNECTED)
    t.deepEqual(events, [
      Event.VOIP_CALL_EVENT_VOICE_ANSWER,
      Event.VOIP_CALL_EVENT_MUTED,
      Event.VOIP_CALL_EVENT_HANGUP,
    ])
    t.deepEqual(device.calls.list(), [])
  }),
)

test(
  'there are at most three incoming calls and one outgoing, which end with the app',
  inApp({}, async (t, { device, app }) => {
    const results = []
    for (const id of 'abcd') results.push(await voipCall.reportIncomingCall(call(id)))
    for (const id of 'ef') results.push(await voipCall.reportOutgoingCall(call(id)))
    t.deepEqual(results, [0, 0, 0, ErrorReason.VOIP_CALL_EXISTS, 0, ErrorReason.VOIP_CALL_EXISTS])
    await app.kill()
    t.deepEqual(device.calls.list(), [])
  }),
)

test(
  'an event with no subscriber is lost, and the log says so',
  inApp({}, async (t, { device }) => {
    await voipCall.reportIncomingCall(call('a'))
    await device.calls.reject()
    t.regex(device.log.entries().at(-1).message, /VOIP_CALL_EVENT_REJECT for call a is lost/)
  }),
)

test('a wearable has calls, and a 2-in-1 has none', async (t) => {
  for (const [deviceType, code] of [
    ['wearable', undefined],
    ['2in1', 801],
  ]) {
    const app = await installApp(await testDevice(t, { deviceType }))
    t.is(await failureCode(() => app.run(async () => voipCall.reportIncomingCall(call('a')))), code)
  }
})
