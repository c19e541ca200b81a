import { readFileSync, writeFileSync } from 'node:fs'
import test from 'ava'
import { relationalStore } from 'ohkits/ArkData'

import { failureCode, inApp, installApp, testDevice } from '../support/device.js'
import { seeded } from '../support/random.js'

const { RdbPredicates } = relationalStore
const all = () => new RdbPredicates('notes').orderByAsc('id')
const fileOf = (app, context) => app.hostPath(`${context.databaseDir}/rdb/notes.db`)
const rowsOf = async (store, where = all()) => (await store.query(where)).getRows(1000)

async function open(context, config) {
  const store = await relationalStore.getRdbStore(context, {
    name: 'notes.db',
    securityLevel: 1,
    ...config,
  })
  await store.executeSql('CREATE TABLE IF NOT EXISTS notes (id INTEGER PRIMARY KEY, value)')
  return store
}

test(
  'every kind of value comes back, and text stays text',
  inApp({}, async (t, { context }) => {
    const asset = {
      name: 'a',
      uri: 'u',
      path: 'p',
      createTime: '1',
      modifyTime: '2',
      size: '3',
      status: 1,
    }
    const values = [
      null,
      1.5,
      2 ** 53 - 1,
      "'); DROP TABLE notes; --\0😀",
      Uint8Array.of(0, 255),
      -(10n ** 40n),
      asset,
      [asset],
      Float32Array.of(0.5),
    ]
    const store = await open(context)
    t.is(
      await store.batchInsert(
        'notes',
        values.map((value) => ({ value })),
      ),
      values.length,
    )
    t.deepEqual(
      (await rowsOf(store)).map(({ value }) => value),
      values,
    )
    t.like(await rowsOf(store, all().equalTo('value', values[3])), [{ id: 4 }])
  }),
)

test(
  'writes and transactions agree with a map',
  inApp({}, async (t, { context }) => {
    const [store, random] = [await open(context), seeded(7)]
    let model = new Map()
    for (let round = 0; round < 30; round++) {
      const [transaction, draft] = [await store.createTransaction(), new Map(model)]
      for (let step = 0; step < 6; step++) {
        const [id, value] = [random.below(12), random.below(99)]
        const upTo = [...draft.keys()].filter((each) => each <= id)
        if (value % 3 === 0) {
          t.is(await transaction.delete(all().lessThanOrEqualTo('id', id)), upTo.length)
          for (const each of upTo) draft.delete(each)
        } else {
          t.is(
            await failureCode(async () => transaction.insert('notes', { id, value })),
            draft.has(id) ? 14800032 : undefined,
          )
          if (!draft.has(id)) draft.set(id, value)
        }
      }
      const commits = random.below(3) > 0
      await (commits ? transaction.commit() : transaction.rollback())
      if (commits) model = draft
      t.deepEqual(
        (await rowsOf(store)).map(({ id, value }) => [id, value]).sort(),
        [...model].sort(),
      )
    }
  }),
)

test('an encrypted store shows nothing on disk, and opens again with its backup', async (t) => {
  const device = await testDevice(t)
  const app = await installApp(device)
  const file = await app.run(async (context) => {
    const store = await open(context, { encrypt: true })
    await store.insert('notes', { value: 'top secret' })
    await store.backup('copy.db')
    await store.delete(all())
    return fileOf(app, context)
  })
  await device.reboot()
  for (const each of [file, file.replace('notes', 'copy')])
    t.notRegex(readFileSync(each, 'latin1'), /SQLite|secret|notes/)
  await app.run(async (context) => {
    const store = await open(context, { encrypt: true })
    await store.restore('copy.db')
    for (const each of [store, await open(context, { name: 'copy.db', encrypt: true })])
      t.like(await rowsOf(each), [{ value: 'top secret' }])
  })
})

test(
  "a store with the app's own key opens with no other",
  inApp({}, async (t, { context }) => {
    const withKey = async (byte) =>
      open(context, { encrypt: true, cryptoParam: { encryptionKey: Uint8Array.of(byte) } })
    await (await withKey(1)).close()
    t.is(await failureCode(async () => withKey(2)), 14800011)
    t.deepEqual(await rowsOf(await withKey(1)), [])
  }),
)

test(
  'a damaged store is reported and kept',
  inApp({}, async (t, { app, context }) => {
    await (await open(context)).close()
    t.regex(readFileSync(fileOf(app, context), 'latin1'), /^SQLite format 3/)
    writeFileSync(fileOf(app, context), 'noise'.repeat(999))
    t.is(await failureCode(async () => open(context)), 14800011)
    t.is(readFileSync(fileOf(app, context), 'utf8'), 'noise'.repeat(999))
  }),
)

test(
  'an observer hears of changes once they are committed',
  inApp({}, async (t, { context }) => {
    const [store, heard] = [await open(context), []]
    store.on('dataChange', relationalStore.SubscribeType.SUBSCRIBE_TYPE_LOCAL_DETAILS, (changes) =>
      heard.push(...changes),
    )
    for (const [id, end] of [
      [1, 'rollBack'],
      [2, 'commit'],
    ]) {
      store.beginTransaction()
      await store.insert('notes', { id })
      t.deepEqual(await rowsOf(store), [])
      store[end]()
    }
    t.deepEqual(heard, [{ table: 'notes', type: 0, inserted: [2], updated: [], deleted: [] }])
  }),
)

test(
  'SQL cannot open a file outside the sandbox',
  inApp({}, async (t, { device, context }) => {
    const store = await open(context)
    for (const sql of [
      `ATTACH '${device.dataDir}/x.db' AS x`,
      `VACUUM INTO '${device.dataDir}/x.db'`,
    ])
      await t.throwsAsync(store.executeSql(sql))
  }),
)

test(
  'only executeSql runs several statements',
  inApp({}, async (t, { context }) => {
    const store = await open(context)
    await store.executeSql('CREATE TABLE drafts (value); INSERT INTO drafts VALUES (1)')
    await store.querySql('SELECT 1; DELETE FROM drafts').catch(() => {})
    t.is(
      await failureCode(async () => store.execute('DROP TABLE notes; DELETE FROM drafts')),
      14800021,
    )
    t.deepEqual(await (await store.querySql('SELECT * FROM drafts;')).getRows(9), [{ value: 1 }])
    t.deepEqual(await rowsOf(store), [])
  }),
)
