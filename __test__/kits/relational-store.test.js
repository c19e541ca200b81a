import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import test from 'ava'
import { relationalStore } from 'ohkits/ArkData'

import { failureCode, inApp, installApp, testDevice } from '../support/device.js'
import { all, fileOf, open, rowsOf, withStore } from '../support/notes-store.js'
import { seeded } from '../support/random.js'

const { ConflictResolution: Conflict, RdbPredicates } = relationalStore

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
    const outside = path.join(device.dataDir, 'x.db')
    for (const [sql, args, code] of [
      [`ATTACH '${outside}' AS x`, [], 14800010],
      ['ATTACH ? AS x', [outside], 14800023],
      [`VACUUM INTO '${outside}'`, [], 14800023],
    ])
      await t.throwsAsync(store.executeSql(sql, args), { code }, sql)
    t.false(existsSync(outside))
  }),
)

test(
  'only executeSql runs several statements',
  inApp({}, async (t, { context }) => {
    const store = await open(context)
    await store.executeSql('CREATE TABLE drafts (value); INSERT INTO drafts VALUES (1)')
    const refused = await store.querySql('SELECT 1; DELETE FROM drafts')
    t.throws(() => refused.getRow(), { code: '14800021' })
    t.is(
      await failureCode(async () => store.execute('DROP TABLE notes; DELETE FROM drafts')),
      14800021,
    )
    t.deepEqual(await (await store.querySql('SELECT * FROM drafts;')).getRows(9), [{ value: 1 }])
    t.deepEqual(await rowsOf(store), [])
  }),
)

test(
  'each conflict resolution keeps what it promises of a batch',
  withStore({}, async (t, { store }) => {
    const batch = [2, 1, 3].map((id) => ({ id, value: 'new' }))
    for (const [resolution, code, values] of [
      [Conflict.ON_CONFLICT_ABORT, 14800032, ['old']],
      [Conflict.ON_CONFLICT_ROLLBACK, 14800032, ['old']],
      [Conflict.ON_CONFLICT_FAIL, 14800032, ['old', 'new']],
      [Conflict.ON_CONFLICT_IGNORE, undefined, ['old', 'new', 'new']],
      [Conflict.ON_CONFLICT_REPLACE, undefined, ['new', 'new', 'new']],
    ]) {
      store.deleteSync(all())
      store.insertSync('notes', { id: 1, value: 'old' })
      t.is(
        await failureCode(() =>
          store.batchInsertWithConflictResolutionSync('notes', batch, resolution),
        ),
        code,
      )
      t.deepEqual(
        (await rowsOf(store)).map(({ value }) => value),
        values,
      )
    }
    t.is(await promisify(store.insert)('notes', { id: 1 }, Conflict.ON_CONFLICT_IGNORE), -1)
    t.deepEqual(
      [await store.batchInsert('notes', []), await store.batchInsert('absent', batch)],
      [0, -1],
    )
  }),
)

test(
  'execute gives a row id, a count or a value',
  withStore({}, async (t, { store }) => {
    t.is(await store.execute('INSERT INTO notes (id) VALUES (?), (?)', [4, 7]), 7)
    t.is(store.executeSync('UPDATE notes SET value = 1'), 2)
    store.version = 3
    t.deepEqual([store.version, await store.execute('PRAGMA user_version')], [3, 3])
    for (const sql of ['SELECT 1', 'BEGIN', 'PRAGMA table_info(notes)'])
      await t.throwsAsync(store.execute(sql), { code: 14800021 }, sql)
  }),
)

test(
  'an inner transaction rolls back alone',
  withStore({}, async (t, { store }) => {
    for (const id of [1, 2]) {
      store.beginTransaction()
      store.insertSync('notes', { id })
    }
    store.rollBack()
    store.commit()
    t.deepEqual(await rowsOf(store), [{ id: 1, value: null }])
  }),
)

test(
  'each misuse has its code',
  withStore({ securityLevel: 2 }, async (t, { store, context }) => {
    const reader = await relationalStore.getRdbStore(context, {
      name: 'notes.db',
      securityLevel: 2,
      isReadOnly: true,
    })
    const closed = await open(context, { name: 'closed.db' })
    await closed.close()
    for (const [code, misuse] of [
      [401, async () => open(context, { name: 'a/b.db' })],
      [401, () => store.insert('notes', {})],
      [401, () => new RdbPredicates('')],
      [801, async () => reader.insert('notes', { id: 1 })],
      [801, async () => open(context, { vector: true })],
      [14800001, () => all().having('count(*) > 1')],
      [14800010, async () => open(context, { rootDir: `${context.filesDir}/absent` })],
      [14800010, () => store.backup('absent/copy.db')],
      [14800014, async () => closed.query(all())],
      [14800014, () => closed.beginTransaction()],
      [14800017, async () => open(context, { securityLevel: 1 })],
      [14800021, () => store.insert('absent', { id: 1 })],
      [14800033, () => store.insert('notes', { id: 'text' })],
      [14801002, async () => open(context, { dataGroupId: 'group' })],
    ])
      t.is(Number(await failureCode(misuse)), code, String(misuse))
  }),
)

test(
  'a store is deleted, held in memory, or rebuilt beside its damaged file',
  withStore({}, async (t, { app, store, context }) => {
    const folder = path.dirname(fileOf(app, context))
    await store.close()
    await relationalStore.deleteRdbStore(context, 'notes.db')
    await (await open(context, { name: 'memory.db', persist: false })).insert('notes', { id: 1 })
    t.deepEqual(readdirSync(folder), [])

    writeFileSync(fileOf(app, context), 'noise'.repeat(999))
    t.is((await open(context, { allowRebuild: true })).rebuilt, relationalStore.RebuildType.REBUILT)
    const kept = readdirSync(folder).find((name) => name.includes('damaged'))
    t.is(readFileSync(path.join(folder, kept), 'utf8'), 'noise'.repeat(999))
  }),
)

test(
  'a store is attached once, and only while no result set is open',
  withStore({}, async (t, { store, context }) => {
    const config = { name: 'other.db', securityLevel: 1, encrypt: true }
    await (await open(context, config)).insert('notes', { value: 'theirs' })
    const result = await store.query(all())
    await t.throwsAsync(store.attach(context, config, 'other'), { code: 14800015 })
    result.close()
    t.is(await store.attach(context, config, 'other'), 1)
    t.like(await rowsOf(store, new RdbPredicates('other.notes')), [{ value: 'theirs' }])
    await t.throwsAsync(store.attach(context, config, 'other'), { code: 14800016 })
    await t.throwsAsync(store.attach(`${context.databaseDir}/absent.db`, 'x'), { code: 14800010 })
    t.is(await store.detach('other'), 0)
    const encrypted = await open(context, config)
    await t.throwsAsync(
      encrypted.attach(context, { name: 'notes.db', securityLevel: 1 }, 'plain'),
      { code: 801 },
    )
  }),
)

test(
  'perfStat reports a transaction whole, and statistics each statement',
  withStore({}, async (t, { store }) => {
    const heard = { perfStat: [], statistics: [] }
    for (const event of Object.keys(heard))
      store.on(event, ({ sql }) => heard[event].push(sql.map((each) => each.split(' ')[0])))
    const transaction = await store.createTransaction()
    await transaction.insert('notes', { id: 1 })
    await transaction.commit()
    await store.delete(all())
    t.deepEqual(heard, {
      perfStat: [['BEGIN', 'INSERT', 'COMMIT'], ['DELETE']],
      statistics: [['BEGIN'], ['INSERT'], ['COMMIT'], ['DELETE']],
    })
  }),
)

test(
  "listeners hear of SQLite's errors and the app's own events, until they are removed",
  withStore({}, async (t, { store }) => {
    const heard = []
    store.on('sqliteErrorOccurred', (error) => heard.push(error))
    store.on('saved', false, () => heard.push('saved'))
    await t.throwsAsync(store.executeSql('DROP TABLE absent'), { code: 14800021 })
    store.emit('saved')
    store.off('saved', false)
    store.emit('saved')
    t.deepEqual(heard, [
      { code: 1, message: 'no such table: absent', sql: 'DROP TABLE absent' },
      'saved',
    ])
  }),
)

const keyed = (...bytes) => ({ encryptionKey: Uint8Array.of(...bytes) })
const keysFileOf = (device) => path.join(device.dataDir, 'system', 'store-keys.json')
const storedKeys = (device) => JSON.parse(readFileSync(keysFileOf(device), 'utf8'))
const notesEntry = ({ state }) =>
  state[Object.keys(state).find((name) => name.endsWith('/notes.db'))]

test(
  "rekey with the app's own key shuts the old one out, and observers go on",
  withStore({ encrypt: true, cryptoParam: keyed(1) }, async (t, { store, context }) => {
    const inserted = []
    store.on('dataChange', relationalStore.SubscribeType.SUBSCRIBE_TYPE_LOCAL_DETAILS, ([change]) =>
      inserted.push(...change.inserted),
    )
    await store.insert('notes', { id: 1 })
    await store.rekey(keyed(2))
    await store.insert('notes', { id: 2 })
    t.deepEqual(inserted, [1, 2])
    await store.close()
    await t.throwsAsync(open(context, { encrypt: true, cryptoParam: keyed(1) }), { code: 14800011 })
    t.like(await rowsOf(await open(context, { encrypt: true, cryptoParam: keyed(2) })), [
      { id: 1 },
      { id: 2 },
    ])
  }),
)

test(
  "rekey changes the system's key, and backups from before and after it restore",
  withStore({ encrypt: true }, async (t, { device, store }) => {
    const { key } = notesEntry(storedKeys(device))
    await store.insert('notes', { id: 1 })
    await store.backup('before.db')
    await store.rekey()
    t.not(notesEntry(storedKeys(device)).key, key)
    await store.insert('notes', { id: 2 })
    await store.backup('after.db')
    for (const [name, count] of [
      ['before.db', 1],
      ['after.db', 2],
    ]) {
      await store.restore(name)
      t.is((await rowsOf(store)).length, count)
    }
  }),
)

for (const [moment, entryAt] of [
  ['before', (old, present) => ({ key: present, nextKey: old })],
  ['after', (old, present) => ({ key: old, nextKey: present })],
]) {
  test(`a crash just ${moment} rekey commits loses nothing`, async (t) => {
    const device = await testDevice(t)
    const app = await installApp(device)
    const old = await app.run(async (context) => {
      const store = await open(context, { encrypt: true })
      const { key } = notesEntry(storedKeys(device))
      await store.insert('notes', { id: 1 })
      await store.rekey()
      return key
    })
    await device.reboot()
    const keys = storedKeys(device)
    Object.assign(notesEntry(keys), entryAt(old, notesEntry(keys).key))
    writeFileSync(keysFileOf(device), JSON.stringify(keys))
    await app.run(async (context) => {
      const store = await open(context, { encrypt: true, allowRebuild: true })
      await store.rekey()
      t.like(await rowsOf(store), [{ id: 1 }])
    })
  })
}

test(
  'rekey refuses what it cannot do, and the store goes on',
  withStore({ encrypt: true }, async (t, { store, context }) => {
    await store.insert('notes', { id: 1 })
    for (const [code, param] of [
      [14800001, { ...keyed(), hmacAlgo: 9 }],
      [14800001, { ...keyed(), cryptoPageSize: 3000 }],
      [801, { ...keyed(), iterationCount: 7 }],
      [801, keyed(1)],
    ])
      await t.throwsAsync(store.rekey(param), { code })
    await t.throwsAsync((await open(context, { name: 'plain.db' })).rekey(), { code: 801 })

    const transaction = await store.createTransaction()
    await t.throwsAsync(store.rekey(), { code: 14800015 })
    await transaction.rollback()
    await store.attach(`${context.databaseDir}/rdb/plain.db`, 'plain')
    await t.throwsAsync(store.rekey(), { code: 801 })
    await store.detach('plain')

    const reader = await relationalStore.getRdbStore(context, {
      name: 'notes.db',
      securityLevel: 1,
      encrypt: true,
      isReadOnly: true,
    })
    await store.execute('PRAGMA busy_timeout = 0')
    await t.throwsAsync(store.rekey(), { code: 14800024 })
    for (const each of [store, reader]) t.like(await rowsOf(each), [{ id: 1 }])

    await relationalStore.deleteRdbStore(context, 'notes.db')
    await t.throwsAsync(store.rekey(), { code: 14800014 })
  }),
)
