import test from 'ava'
import { UIAbility } from 'ohkits/AbilityKit'
import { pushService, RemoteNotificationExtensionAbility } from 'ohkits/PushKit'

import { installApp, testDevice } from '../support/device.js'

const notification = {
  category: 'IM',
  title: '妈妈',
  body: '在吗',
  clickAction: { actionType: 0, data: { chat: 7 } },
}

async function withPush(t, extensionAbilities) {
  const [device, received, opened] = [await testDevice(t), [], []]
  class Main extends UIAbility {
    onCreate = (want) => opened.push(want.parameters.chat)
  }
  class Listener extends UIAbility {
    onCreate() {
      for (const type of ['DEFAULT', 'IM', 'VoIP', 'BACKGROUND'])
        pushService.receiveMessage(type, this, (payload) => received.push(payload.type))
    }
  }
  const abilities = [
    { name: 'Main', entry: Main },
    { name: 'Listener', entry: Listener, skills: [{ actions: ['action.ohos.push.listener'] }] },
  ]
  const app = await installApp(device, { abilities, extensionAbilities })
  const target = { token: [await app.run(async () => pushService.getToken())] }
  await app.kill()
  const send = async (payload, type) => device.push.send({ payload, target }, { type })
  return { device, app, received, opened, target, send }
}

for (const [state, foregroundShow, isShown] of [
  ['launch', true, true],
  ['launch', false, false],
  ['background', false, true],
  ['kill', false, true],
]) {
  test(`after ${state}, with foregroundShow ${foregroundShow}, a push is ${isShown ? 'shown' : 'handed to the app'}`, async (t) => {
    const { device, app, received, send } = await withPush(t)
    await app.launch()
    await app[state]()
    t.like(await send({ notification: { ...notification, foregroundShow } }), { code: '80000000' })
    t.deepEqual(
      [device.notifications.list().length, received],
      isShown ? [1, []] : [0, ['DEFAULT']],
    )
  })
}

test('badges add up, and a tap opens the app with the data', async (t) => {
  const { device, app, opened, send } = await withPush(t)
  for (const badge of [{ setNum: 5 }, { addNum: 2 }])
    await send({ notification: { ...notification, badge } })
  t.is(device.notifications.badge(app.bundleName), 7)
  await device.notifications.tap('妈妈')
  t.deepEqual(opened, [7])
})

test('a VoIP push wakes the app off screen, and a background one waits for it', async (t) => {
  const { device, app, received, send } = await withPush(t)
  await send({ extraData: 'sync' })
  t.false(app.isRunning)
  await send({ extraData: 'call' }, 'VoIP')
  t.deepEqual(received.toSorted(), ['BACKGROUND', 'VoIP'])
  t.deepEqual(device.screen.windows(), [])
  await app.launch()
  t.like(device.abilities.list().at(-1), { abilityName: 'Main', state: 'foreground' })
})

test('an extension rewrites an IM push', async (t) => {
  class Rewriter extends RemoteNotificationExtensionAbility {
    onReceiveMessage = async ({ data }) => Promise.resolve({ text: JSON.parse(data).data })
  }
  const { device, send } = await withPush(t, [
    { name: 'Rewriter', type: 'remoteNotification', entry: Rewriter },
  ])
  await send({ notification, extraData: '解密后' }, 'IM')
  t.like(device.notifications.list(), [{ title: '妈妈', text: '解密后' }])
})

test('a push for a profile is shown only while that is bound', async (t) => {
  const { device, app, send } = await withPush(t)
  await send({ notification: { ...notification, profileId: 'me' } })
  await app.run(async () => pushService.bindAppProfileId(2, 'me'))
  await send({ notification: { ...notification, profileId: 'me' } })
  t.is(device.notifications.list().length, 1)
})

test("the server answers with the service's result codes", async (t) => {
  const { device, target } = await withPush(t)
  const { url, token } = await device.push.listen()
  const post = async (body, headers) => {
    const response = await fetch(url, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'push-type': '0', ...headers },
      body:
        typeof body === 'string'
          ? body
          : JSON.stringify({ payload: { notification }, target, ...body }),
    })
    return `${response.status} ${(await response.json()).code}`
  }
  t.regex(url, /^http:\/\/127\.0\.0\.1:/)
  t.is(await post({}, { authorization: 'Bearer wrong' }), '401 80200001')
  t.is(await post({}, { 'push-type': '99' }), '400 80100001')
  t.is(await post('{'), '400 80100003')
  t.is(await post({ payload: { notification: { title: 1 } } }), '400 80100003')
  t.is(await post(' '.repeat(300_000)), '413 80300008')
  t.is(await post({ target: { token: ['unknown'] } }), '200 80300007')
  t.deepEqual(device.notifications.list(), [])
  t.is(await post({ target: { token: ['unknown', ...target.token] } }), '200 80100000')
  t.is(await post({}), '200 80000000')
  t.is(device.notifications.list().length, 2)
})
