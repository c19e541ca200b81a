import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'

import test from 'ava'
import { asset } from 'ohkits/AssetStoreKit'
import { userAuth } from 'ohkits/UserAuthenticationKit'

import { failureCode, inApp, installApp, SECOND, testDevice } from '../support/device.js'

const { PIN, FACE } = userAuth.UserAuthType
const { ATL3 } = userAuth.AuthTrustLevel
const biometric = { permissions: ['ACCESS_BIOMETRIC'] }

const tags = (values) =>
  new Map(
    Object.entries(values).map(([name, value]) => [
      asset.Tag[name],
      typeof value === 'string' ? new TextEncoder().encode(value) : value,
    ]),
  )
const texts = (assets, name) =>
  assets.map((each) => Buffer.from(each.get(asset.Tag[name])).toString())
const aliases = (query = {}) => texts(asset.querySync(tags(query)), 'ALIAS')
const secretOf = (ALIAS, more) =>
  texts(asset.querySync(tags({ ALIAS, RETURN_TYPE: asset.ReturnType.ALL, ...more })), 'SECRET')[0]

function authenticate(challenge = new Uint8Array(8)) {
  const param = { challenge, authType: [FACE, PIN], authTrustLevel: ATL3 }
  const instance = userAuth.getUserAuthInstance(param, { title: 'Unlock' })
  const result = new Promise((onResult) => instance.on('result', { onResult }))
  instance.start()
  return { instance, result }
}

test(
  'an asset is added, overwritten, updated and removed',
  inApp({}, async (t) => {
    await asset.add(tags({ ALIAS: 'a', SECRET: '一' }))
    t.is(secretOf('a'), '一')
    t.false((await asset.query(tags({ ALIAS: 'a' })))[0].has(asset.Tag.SECRET))
    t.is(await failureCode(async () => asset.add(tags({ ALIAS: 'a', SECRET: 'x' }))), 24000003)
    await asset.add(tags({ ALIAS: 'a', SECRET: '二', CONFLICT_RESOLUTION: 0 }))
    t.is(secretOf('a'), '二')
    await asset.update(tags({ ALIAS: 'a' }), tags({ SECRET: '三' }))
    t.is(secretOf('a'), '三')
    await asset.remove(new Map())
    t.is(await failureCode(aliases), 24000002)
    t.is(await failureCode(async () => asset.remove(new Map())), 24000002)
  }),
)

test(
  'a query filters, orders and pages',
  inApp({}, async (t) => {
    for (const [ALIAS, DATA_LABEL_NORMAL_1] of [
      ['a', 'z'],
      ['b', 'x'],
      ['c', 'y'],
    ])
      asset.addSync(tags({ ALIAS, SECRET: 's', DATA_LABEL_NORMAL_1 }))
    asset.addSync(tags({ ALIAS: 'apart', SECRET: 's', REQUIRE_ATTR_ENCRYPTED: true }))
    t.deepEqual(aliases({ DATA_LABEL_NORMAL_1: 'x' }), ['b'])
    const ordered = { RETURN_ORDERED_BY: asset.Tag.DATA_LABEL_NORMAL_1 }
    t.deepEqual(aliases(ordered), ['b', 'c', 'a'])
    t.deepEqual(aliases({ ...ordered, RETURN_OFFSET: 1, RETURN_LIMIT: 1 }), ['c'])
    t.deepEqual(aliases({ REQUIRE_ATTR_ENCRYPTED: true }), ['apart'])
    t.is(await failureCode(() => aliases({ RETURN_TYPE: 0 })), 24000017)
  }),
)

test(
  'attributes that do not fit are refused',
  inApp({}, async (t, { device }) => {
    device.userAuth.enroll([])
    for (const [attributes, code] of [
      [{ SECRET: '' }, 401],
      [{ SECRET: 'x'.repeat(1025) }, 401],
      [{ ACCESSIBILITY: 3 }, 401],
      [{ RETURN_LIMIT: 1 }, 401],
      [{ IS_PERSISTENT: true }, 201],
      [{ GROUP_ID: 'a-group' }, 801],
      [{ REQUIRE_PASSWORD_SET: true }, 24000005],
    ])
      t.is(
        await failureCode(async () => asset.add(tags({ ALIAS: 'a', SECRET: 's', ...attributes }))),
        code,
      )
  }),
)

test('assets belong to one app, and only persistent ones outlive it', async (t) => {
  const device = await testDevice(t)
  const app = await installApp(device, { permissions: ['STORE_PERSISTENT_DATA'] })
  await app.run(() => {
    asset.addSync(tags({ ALIAS: 'gone', SECRET: 's' }))
    asset.addSync(tags({ ALIAS: 'kept', SECRET: 's', IS_PERSISTENT: true }))
  })
  const other = await installApp(device, { bundleName: 'com.example.other' })
  t.is(await other.run(async () => failureCode(aliases)), 24000002)
  await app.uninstall()
  t.deepEqual(await (await installApp(device)).run(() => aliases()), ['kept'])
})

test(
  'a newer file is refused, and left as it is',
  inApp({}, (t, { device }) => {
    const add = (ALIAS) => asset.addSync(tags({ ALIAS, SECRET: 's' }))
    add('a')
    const file = path.join(device.dataDir, 'system/assets.json')
    const newer = '{"version":2,"state":{}}'
    writeFileSync(file, newer)
    t.throws(() => add('b'), { message: /has format 2/ })
    t.is(readFileSync(file, 'utf8'), newer)
  }),
)

test(
  'a guarded secret needs a token for a live challenge',
  inApp(biometric, async (t, { device }) => {
    await asset.add(tags({ ALIAS: 'a', SECRET: 's', AUTH_TYPE: asset.AuthType.ANY }))
    t.is(await failureCode(() => secretOf('a')), 401)
    const proof = async () => {
      const AUTH_CHALLENGE = await asset.preQuery(tags({ ALIAS: 'a' }))
      await device.userAuth.answer('success')
      return { AUTH_CHALLENGE, AUTH_TOKEN: (await authenticate(AUTH_CHALLENGE).result).token }
    }
    const first = await proof()
    const second = await proof()
    t.is(secretOf('a', first), 's')
    t.is(
      await failureCode(() => secretOf('a', { ...first, AUTH_TOKEN: second.AUTH_TOKEN })),
      24000004,
    )
    await asset.postQuery(tags({ AUTH_CHALLENGE: first.AUTH_CHALLENGE }))
    t.is(await failureCode(() => secretOf('a', first)), 24000004)
    await device.clock.advance(60 * SECOND)
    t.is(await failureCode(() => secretOf('a', second)), 24000004)
  }),
)

test(
  'a prompt waits for the user, or for the app to cancel',
  inApp(biometric, async (t, { device, app }) => {
    device.userAuth.enroll(['pin'])
    const failed = authenticate()
    t.deepEqual(device.userAuth.prompt, {
      bundleName: app.bundleName,
      title: 'Unlock',
      credentials: ['pin'],
    })
    await device.userAuth.answer('fail')
    t.deepEqual(await failed.result, { result: 12500001 })
    t.is(await failureCode(() => failed.instance.start()), 12500002)

    const cancelled = authenticate()
    cancelled.instance.cancel()
    t.deepEqual(await cancelled.result, { result: 12500003 })
    t.is(device.userAuth.prompt, undefined)
  }),
)

test(
  'the status follows what is enrolled',
  inApp(biometric, async (t, { device }) => {
    const status = async (type, level) =>
      failureCode(() => userAuth.getAvailableStatus(type, level))
    t.is(await status(FACE, ATL3), undefined)
    t.is(await status(3, ATL3), 12500005)
    t.is(await status(FACE, 5), 12500006)
    const before = userAuth.getEnrolledState(FACE)
    device.userAuth.enroll([])
    t.is(await status(FACE, ATL3), 12500010)
    t.deepEqual(await authenticate().result, { result: 12500010 })
    device.userAuth.enroll(['face'])
    t.not(userAuth.getEnrolledState(FACE).credentialDigest, before.credentialDigest)
  }),
)

test(
  'authentication needs its permission',
  inApp({}, async (t) => t.is(await failureCode(authenticate), 201)),
)
