import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import test from 'ava'
import { preferences, sendablePreferences } from 'ohkits/ArkData'

import { failureCode, inApp, installApp, testDevice } from '../support/device.js'
import { startScript } from '../support/process.js'
import { seeded } from '../support/random.js'
import { scratchDir } from '../support/scratch.js'

const open = (context) => preferences.getPreferencesSync(context, { name: 'settings' })
const fileOf = (app, context) => app.hostPath(`${context.preferencesDir}/settings`)

function randomValue({ pick, below, next }) {
  const text = () =>
    Array.from({ length: below(6) }, () =>
      pick(['<', '&', '"', ' ', '\r', '\n', '\t', '\0', '好', '😀', '\ud800', ']]>']),
    ).join('')
  return pick([
    text,
    next,
    () => below(2) === 0,
    () => BigInt(below(2 ** 30)) ** 5n * -1n,
    () => Uint8Array.of(below(256), 0),
    () => [text(), text()],
    () => [next()],
    () => ({ [text()]: below(9) }),
  ])()
}

test('after a kill, an app finds what it flushed and nothing else', async (t) => {
  const [app, random] = [await installApp(await testDevice(t)), seeded(1)]
  let flushed = {}
  for (let life = 0; life < 40; life++) {
    await app.run(async (context) => {
      const [store, model] = [open(context), { ...flushed }]
      t.deepEqual({ ...store.getAllSync() }, flushed)
      for (let step = 0; step < 8; step++) {
        const key = `key<${random.below(9)}>`
        if (random.below(4) > 0) store.putSync(key, (model[key] = randomValue(random)))
        else if (delete model[key]) store.deleteSync(key)
      }
      if (random.below(3) === 0) return
      await store.flush()
      flushed = model
    })
    await app.kill()
  }
})

const PULLED =
  '<?xml version="1.0" encoding="UTF-8"?>\r\n<preferences version="1.0">\r\n<string key="名">值</string>\r\n<int key="n" value="3"/>\r\n</preferences>'

for (const encoding of ['utf8', 'utf16le']) {
  test(
    `a file from a device opens, saved as ${encoding} with a BOM`,
    inApp({}, (t, { app, context }) => {
      writeFileSync(fileOf(app, context), `\ufeff${PULLED}`, encoding)
      t.deepEqual({ ...open(context).getAllSync() }, { 名: '值', n: 3 })
    }),
  )
}

for (const [name, content, message] of [
  ['damaged', PULLED.slice(0, -9), /settings/],
  ['newer', '<preferences version="2.0"/>', /Upgrade ohkits/],
]) {
  test(
    `a ${name} file is reported and kept`,
    inApp({}, (t, { app, context }) => {
      writeFileSync(fileOf(app, context), content)
      t.throws(() => open(context), { code: '15500000', message })
      t.is(readFileSync(fileOf(app, context), 'utf8'), content)
    }),
  )
}

test('kill -9 during a flush leaves one whole state', async (t) => {
  const dataDir = scratchDir(t)
  const writer = startScript(
    t,
    `import { preferences } from 'ohkits/ArkData'
    import { createDevice } from 'ohkits/testing'
    const device = await createDevice({ dataDir: ${JSON.stringify(dataDir)} })
    await (await device.install({ bundleName: 'com.example.app' })).run(async (context) => {
      const store = preferences.getPreferencesSync(context, { name: 'settings' })
      for (let round = 0; ; round++) {
        for (const key of ['a', 'b']) store.putSync(key, String(round).repeat(200_000))
        await store.flush()
        console.log(round)
      }
    })`,
  )
  await writer.line(/^5$/)
  await writer.kill()
  const app = await installApp(await testDevice(t, { dataDir }))
  const { a, b } = await app.run((context) => open(context).getAllSync())
  t.true(a.length >= 200_000 && a === b)
})

test('sendable preferences keep what was flushed, in the same file as plain ones', async (t) => {
  const app = await installApp(await testDevice(t))
  await app.run(async (context) => {
    const store = await sendablePreferences.getPreferences(context, { name: 'settings' })
    store.putSync('user', { name: '小明' })
    await store.flush()
  })
  await app.kill()
  await app.run((context) => t.deepEqual(open(context).getSync('user', ''), { name: '小明' }))
})

test(
  'listeners hear of changes when they are flushed, until they are removed',
  inApp({}, async (t, { context }) => {
    const [store, keys, data] = [await preferences.getPreferences(context, 'settings'), [], []]
    store.on('change', (key) => keys.push(key))
    store.on('dataChange', ['a', 'b'], (changed) => data.push(changed))
    for (const key of ['a', 'b', 'c']) await store.put(key, 1)
    t.deepEqual(keys, [])
    await store.flush()
    store.off('change')
    store.off('dataChange', ['b'])
    await store.clear()
    await store.flush()
    t.deepEqual(keys, ['a', 'b', 'c'])
    t.deepEqual(data, [{ a: 1, b: 1 }, { a: null }])
    t.deepEqual([await store.has('a'), await store.get('a', 'default')], [false, 'default'])
  }),
)

test(
  'an instance is shared until it leaves the cache or is deleted',
  inApp({}, async (t, { app, context }) => {
    open(context).putSync('flushed', 1)
    open(context).flushSync()
    open(context).putSync('unflushed', 2)
    await preferences.removePreferencesFromCache(context, 'settings')
    t.deepEqual(await open(context).getAll(), { flushed: 1 })
    await preferences.deletePreferences(context, 'settings')
    t.false(existsSync(fileOf(app, context)))
    t.deepEqual(open(context).getAllSync(), {})
  }),
)

test(
  'each misuse has its code',
  inApp({}, async (t, { context }) => {
    const [store, loop] = [open(context), {}]
    loop.self = loop
    for (const [code, misuse] of [
      ['401', () => store.putSync('', 1)],
      ['401', () => store.putSync('k'.repeat(preferences.MAX_KEY_LENGTH + 1), 1)],
      ['401', () => store.putSync('key', new Uint8Array(preferences.MAX_VALUE_LENGTH + 1))],
      ['401', () => store.putSync('key', loop)],
      ['401', () => preferences.getPreferencesSync(context, { name: 'a/b' })],
      ['15501002', () => preferences.getPreferencesSync(context, { name: 'a', dataGroupId: 'g' })],
    ])
      t.is(await failureCode(misuse), code, String(misuse))
    t.deepEqual(store.getAllSync(), {})
  }),
)
