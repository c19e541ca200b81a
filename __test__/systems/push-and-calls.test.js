import test from 'ava'

import { testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'

const ABILITY = `import { UIAbility } from '@kit.AbilityKit'
import { voipCall } from '@kit.CallServiceKit'
import { pushService } from '@kit.PushKit'

export default class extends UIAbility {
  onCreate() {
    pushService.getToken()
    pushService.receiveMessage('DEFAULT', this, ({ type, data }) => {
      const { header, notification } = JSON.parse(data)
      console.info([type, header.token, notification.body].join(' '))
    })
    if (!canIUse('SystemCapability.Telephony.VoipCallManager')) return console.info('No calls')
    voipCall.on('voipCallUiEvent', ({ callId, voipCallUiEvent }) => {
      const State = voipCall.VoipCallState
      const isAnswer = voipCallUiEvent === voipCall.VoipCallUiEvent.VOIP_CALL_EVENT_VOICE_ANSWER
      voipCall.reportCallStateChange(callId, isAnswer ? State.VOIP_CALL_STATE_ACTIVE : State.VOIP_CALL_STATE_DISCONNECTED)
    })
    pushService.receiveMessage('VoIP', this, ({ data }) => {
      const userName = JSON.parse(data).data
      voipCall.reportIncomingCall({ callId: '1', voipCallType: 0, userName, abilityName: 'EntryAbility' })
    })
  }
  onNewWant(want) {
    console.info('Opened ' + want.uri)
  }
  onWindowStageCreate(stage) {
    stage.loadContent('pages/Index')
  }
}`

async function launchMessenger(t, deviceType) {
  const files = {
    [`${MAIN}/ets/EntryAbility.ets`]: ABILITY,
    [`${MAIN}/ets/pages/Index.ets`]: `@Entry @Component struct Index { build() { Text('Chats') } }`,
  }
  const skills = [
    { actions: ['action.ohos.push.listener'] },
    { actions: [''], uris: [{ scheme: 'chat', host: 'room' }] },
  ]
  const abilities = [{ name: 'EntryAbility', srcEntry: './ets/EntryAbility.ets', skills }]
  const device = await testDevice(t, { deviceType })
  const app = await device.install(writeProject(t, files, { abilities }))
  device.notifications.setEnabled(app.bundleName, true)
  await app.launch()
  const token = device.push.token(app.bundleName)
  const server = await device.push.listen()
  const post = async (type, payload) => {
    const response = await fetch(server.url, {
      method: 'POST',
      headers: { authorization: `Bearer ${server.token}`, 'push-type': type },
      body: JSON.stringify({ payload, target: { token: [token] } }),
    })
    t.like(await response.json(), { code: '80000000' })
  }
  const logged = () => device.log.entries().map(({ message }) => message)
  return { device, app, token, post, logged }
}

test("a backend's push reaches the open app, or waits for the network and opens its link", async (t) => {
  const { device, app, token, post, logged } = await launchMessenger(t, 'phone')
  const clickAction = { actionType: 1, action: '', uri: 'chat://room/7' }
  const notification = {
    category: 'IM',
    title: 'Mum',
    body: 'Dinner?',
    clickAction,
    foregroundShow: false,
  }
  await post('0', { notification })
  t.deepEqual(logged(), [`ALERT ${token} Dinner?`])

  await app.background()
  await device.network.set('none')
  await post('0', { notification })
  t.deepEqual(device.notifications.list(), [])
  await device.network.set('wifi')
  await device.notifications.tap('Mum')
  t.is(logged().at(-1), 'Opened chat://room/7')
})

test('a push wakes a killed app on a watch, and its call rings, is answered and ends', async (t) => {
  const { device, app, post } = await launchMessenger(t, 'wearable')
  await app.kill()
  await post('10', { extraData: 'Mum' })
  t.like(device.calls.banner(), { userName: 'Mum', state: 'ringing' })
  await device.calls.answer()
  t.like(device.calls.list(), [{ state: 'active' }])
  await device.calls.hangUp()
  t.deepEqual(device.calls.list(), [])
})

test('an app on a 2in1 can tell that it has no calls', async (t) => {
  const { logged } = await launchMessenger(t, '2in1')
  t.deepEqual(logged(), ['No calls'])
})
