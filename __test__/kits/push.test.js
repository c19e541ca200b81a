import { constants, generateKeyPairSync, sign } from 'node:crypto'

import test from 'ava'
import { UIAbility } from 'ohkits/AbilityKit'
import { pushService, RemoteNotificationExtensionAbility } from 'ohkits/PushKit'

import { DAY, failureCode, installApp, MINUTE, testDevice } from '../support/device.js'
import { scratchDir } from '../support/scratch.js'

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
    t.deepEqual([device.notifications.list().length, received], isShown ? [1, []] : [0, ['ALERT']])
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

const titlesOn = (device) =>
  device.notifications
    .list()
    .map(({ title }) => title)
    .toSorted()

test('with the network off, pushes wait within their ttl, one for each collapseKey', async (t) => {
  const { device, app, target } = await withPush(t)
  await device.network.set('none')
  t.is(await failureCode(() => app.run(async () => pushService.getToken())), 1000900011)
  for (const [title, pushOptions] of [
    ['brief', { ttl: 60 }],
    ['old', { collapseKey: 0 }],
    ['new', { collapseKey: 0 }],
    ['a', { collapseKey: -1 }],
    ['b', { collapseKey: -1 }],
  ]) {
    const payload = { notification: { ...notification, title, notifyId: -1 } }
    t.like(await device.push.send({ payload, target, pushOptions }), { code: '80000000' })
  }
  await device.clock.advance(MINUTE)
  await device.reboot()
  t.deepEqual(titlesOn(device), [])
  await device.network.set('mobile')
  t.deepEqual(titlesOn(device), ['a', 'b', 'new'])
})

test('a waiting push is dropped after a day, or with its token', async (t) => {
  const { device, app, send } = await withPush(t)
  for (const meanwhile of [
    async () => device.clock.advance(DAY),
    () => app.run(async () => pushService.deleteToken()),
  ]) {
    await device.network.set('none')
    t.like(await send({ notification }), { code: '80000000' })
    await meanwhile()
    await device.network.set('wifi')
    t.deepEqual(titlesOn(device), [])
  }
})

test('a waiting push arrives in the next run of the device', async (t) => {
  const dataDir = scratchDir(t)
  const first = await testDevice(t, { dataDir })
  const token = await (await installApp(first)).run(async () => pushService.getToken())
  await first.network.set('none')
  await first.push.send({ payload: { notification }, target: { token: [token] } })
  await first.close()
  const second = await testDevice(t, { dataDir })
  await installApp(second)
  t.deepEqual(titlesOn(second), ['妈妈'])
})

test('replies group illegal tokens by reason, and name the limit that was passed', async (t) => {
  const { device, target } = await withPush(t)
  const send = async (token, pushOptions, type) =>
    device.push.send({ payload: { notification }, target: { token }, pushOptions }, { type })
  const stranger = 'A'.repeat(112)
  t.deepEqual(JSON.parse((await send(['?', stranger, ...target.token])).msg), {
    success: 1,
    failure: 2,
    illegalTokens: { tokenFormatError: ['?'], noRight: [stranger] },
  })
  t.deepEqual(JSON.parse((await send(['?'])).msg), {
    failure: 1,
    illegalTokens: { tokenFormatError: ['?'] },
  })
  const tokens = (count) => Array(count).fill(target.token[0])
  t.like(await send(tokens(10), { testMessage: true }), { code: '80000000' })
  t.like(await send(tokens(11), { testMessage: true }), { code: '80300030' })
  t.like(await send(tokens(2), {}, 'FORM_UPDATE'), { code: '80300010' })
  for (const ttl of [-1, 1_296_001, 'soon'])
    t.like(await send(target.token, { ttl }), { code: '80100004' })
})

test('a notifyId replaces the notification that has it', async (t) => {
  const { device, send } = await withPush(t)
  for (const title of ['old', 'new'])
    await send({ notification: { ...notification, title, notifyId: 3 } })
  t.deepEqual(titlesOn(device), ['new'])
})

test('a JWT is checked for its audience and life, and against any key', async (t) => {
  const { device, target } = await withPush(t)
  const [account, stranger] = [1, 2].map(() => generateKeyPairSync('rsa', { modulusLength: 1024 }))
  const iat = Math.floor(Date.now() / 1000)
  const jwt = (claims, { privateKey: key } = account) => {
    const aud = 'https://oauth-login.cloud.huawei.com/oauth2/v3/token'
    const signed = [
      { alg: 'PS256', kid: 'k' },
      { iss: '1', aud, iat, exp: iat + 3600, ...claims },
    ]
      .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
      .join('.')
    const signature = sign('sha256', Buffer.from(signed), {
      key,
      padding: constants.RSA_PKCS1_PSS_PADDING,
      saltLength: 32,
    })
    return `${signed}.${signature.toString('base64url')}`
  }
  const post = async ({ url }, bearer, type = '0') => {
    const headers = { authorization: `Bearer ${bearer}`, 'push-type': type }
    const body = JSON.stringify({ payload: type === '0' ? { notification } : {}, target })
    return (await (await fetch(url, { method: 'POST', headers, body })).json()).code
  }
  const plain = await device.push.listen()
  for (const type of ['0', '1', '7']) t.is(await post(plain, jwt(), type), '80000000')
  t.is(await post(plain, jwt({ aud: 'other' })), '80200001')
  t.is(await post(plain, jwt({ exp: iat - 1 })), '80200005')
  t.is(await post(plain, jwt({ exp: iat + 86_401 })), '80300036')
  t.is(await post(await device.push.listen({ token: 'secret' }), jwt()), '80200001')
  const keyed = await device.push.listen({
    key: account.publicKey.export({ type: 'spki', format: 'pem' }),
  })
  t.is(await post(keyed, jwt()), '80000000')
  t.is(await post(keyed, jwt({}, stranger)), '80200001')
  t.is(device.notifications.list().length, 2)
  await t.throwsAsync(device.push.listen({ key: 'x' }), { message: /not an RSA key/ })
})
