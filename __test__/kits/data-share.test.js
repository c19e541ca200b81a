import test from 'ava'
import { dataShare, dataSharePredicates, relationalStore } from 'ohkits/ArkData'

import { failureCode, installApp, testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'

const bundleName = 'com.example.books'
const BY_EXTENSION = `datashare:///${bundleName}/entry/library/books`
const SILENTLY = `${BY_EXTENSION}?Proxy=true`
const [READ, WRITE] = ['READ_CONTACTS', 'WRITE_CONTACTS']
const where = () => new dataSharePredicates.DataSharePredicates()

const PROVIDER = `import { DataShareExtensionAbility, relationalStore } from '@kit.ArkData'
let store
export default class extends DataShareExtensionAbility {
  async onCreate(want, done) {
    store = await relationalStore.getRdbStore(this.context, { name: 'library.db', securityLevel: 1 })
    await store.executeSql('CREATE TABLE IF NOT EXISTS books (title); CREATE TABLE IF NOT EXISTS secrets (title)')
    done()
  }
  insert(uri, values, done) { store.insert('books', values, done) }
  batchInsert(uri, rows, done) { store.batchInsert('books', rows, done) }
  normalizeUri(uri, done) { done(undefined, uri.toUpperCase()) }
  update(uri, where, values, done) { store.update('books', values, where, done) }
  delete(uri, where, done) { store.delete('books', where, done) }
  query(uri, where, columns, done) { store.query('books', where, columns, done) }
}`

/** A provider that has made its store and been killed, and a way to act as a consumer. */
async function twoApps(t, permissions, exported = true) {
  const extension = {
    ...{
      name: 'Books',
      type: 'dataShare',
      srcEntry: './ets/Books.ets',
      uri: `datashare://${bundleName}`,
      exported,
    },
    ...{ readPermission: `ohos.permission.${READ}`, writePermission: `ohos.permission.${WRITE}` },
    metadata: [{ name: 'ohos.extension.dataShare', resource: '$profile:data_share_config' }],
  }
  const files = {
    [`${MAIN}/ets/Books.ets`]: PROVIDER,
    [`${MAIN}/resources/base/profile/data_share_config.json`]: {
      tableConfig: [{ uri: BY_EXTENSION, crossUserMode: 1 }],
    },
  }
  const device = await testDevice(t)
  const provider = await device.install(
    writeProject(t, files, { bundleName, extensionAbilities: [extension] }),
  )
  await provider.run(async (context) => dataShare.createDataShareHelper(context, BY_EXTENSION))
  await provider.kill()
  const consumer = await installApp(device, { permissions })
  const consume = (uri, work) =>
    consumer.run(async (context) => work(await dataShare.createDataShareHelper(context, uri)))
  return { provider, consume }
}

for (const [path, uri] of [
  ['through the extension', BY_EXTENSION],
  ['silently', SILENTLY],
]) {
  test(`${path}: a consumer reads, writes and hears of changes`, async (t) => {
    const { provider, consume } = await twoApps(t, [READ, WRITE])
    await consume(uri, async (helper) => {
      let changes = 0
      helper.on('dataChange', uri, () => changes++)
      for (const title of ['a', 'b']) await helper.insert(uri, { title })
      t.is(await helper.update(uri, where().equalTo('title', 'a'), { title: '红楼梦' }), 1)
      t.is(await helper.delete(uri, where().equalTo('title', 'b')), 1)
      t.deepEqual(await (await helper.query(uri, where(), ['*'])).getRows(9), [{ title: '红楼梦' }])
      t.is(changes, 4)
    })
    t.is(provider.isRunning, uri === BY_EXTENSION)
  })

  test(`${path}: a consumer inserts in batches, and has a URI normalised`, async (t) => {
    const { consume } = await twoApps(t, [READ, WRITE])
    await consume(uri, async (helper) => {
      const rows = [{ title: 'a' }, { title: 'b' }]
      t.is(await helper.batchInsert(uri, rows), 2)
      t.deepEqual(await (await helper.query(uri, where(), ['*'])).getRows(9), rows)
      t.is(await helper.normalizeUri(uri), uri.toUpperCase())
    })
  })

  test(`${path}: permissions and "exported" hold`, async (t) => {
    const insert = (helper) => helper.insert(uri, { title: 'a' })
    const query = (helper) => helper.query(uri, where(), ['*'])
    for (const [permissions, exported, action] of [
      [[READ], true, insert],
      [[WRITE], true, query],
      [[READ, WRITE], false, query],
    ]) {
      const { consume } = await twoApps(t, permissions, exported)
      t.is(await failureCode(() => consume(uri, action)), 201)
    }
  })

  test(`${path}: columns and predicates cannot reach another table`, async (t) => {
    const { consume } = await twoApps(t, [READ])
    const other = '(SELECT count(*) FROM secrets)'
    await consume(uri, async (helper) => {
      t.is(await failureCode(() => helper.query(uri, where(), [other])), '401')
      const error = await t.throwsAsync(helper.query(uri, where().equalTo(other, 0), ['*']))
      t.is(Number(error.code), 14800021)
      t.regex(error.message, /no such column/)
    })
  })
}

const profile = (name, content) => ({ [`${MAIN}/resources/base/profile/${name}.json`]: content })

/** Installs a provider whose store has a row in each table, which holds that table's name. */
async function seeded(t, tables, files, module) {
  const device = await testDevice(t)
  const provider = await device.install(
    writeProject(t, { [`${MAIN}/ets/Books.ets`]: PROVIDER, ...files }, { bundleName, ...module }),
  )
  await provider.run(async (context) => {
    const store = await relationalStore.getRdbStore(context, {
      name: 'library.db',
      securityLevel: 1,
    })
    for (const table of tables)
      await store.executeSql(`CREATE TABLE ${table} AS SELECT '${table}' AS title`)
  })
  const consumer = await installApp(device, { permissions: [READ] })
  return async (uri, action = 'query') => {
    const helper = await consumer.run(async (context) =>
      dataShare.createDataShareHelper(context, uri, { isProxy: true }),
    )
    return await consumer.run(async () =>
      action === 'query'
        ? (await (await helper.query(uri, where(), ['*'])).getRows(1))[0].title
        : helper.delete(uri, where()),
    )
  }
}

test("a table's own entry goes before its store's, and decides whether a singleton's users share it", async (t) => {
  const store = `datashare:///${bundleName}/entry/library`
  const tableConfig = [
    { uri: store, crossUserMode: 2 },
    { uri: `${store}/books`, crossUserMode: 1 },
  ]
  const metadata = [{ name: 'ohos.extension.dataShare', resource: '$profile:config' }]
  const read = await seeded(
    t,
    ['books', 'books_100', 'loans', 'loans_100'],
    {
      ...profile('config', { tableConfig }),
      'AppScope/app.json5': { app: { bundleName, singleton: true } },
    },
    {
      extensionAbilities: [
        { name: 'Books', type: 'dataShare', srcEntry: './ets/Books.ets', exported: true, metadata },
      ],
    },
  )
  t.deepEqual([await read(`${store}/books`), await read(`${store}/loans`)], ['books', 'loans_100'])
})

test('a datashareproxy URI reaches its one table, with the permissions that it names', async (t) => {
  const uri = `datashareproxy://${bundleName}/shelf`
  const access = await seeded(
    t,
    ['books'],
    profile('shelf', { path: 'library/books', type: 'rdb', scope: 'module' }),
    {
      proxyData: [
        {
          uri,
          requiredReadPermission: `ohos.permission.${READ}`,
          requiredWritePermission: `ohos.permission.${WRITE}`,
          metadata: { name: 'dataProperties', resource: '$profile:shelf' },
        },
      ],
    },
  )
  t.is(await access(uri), 'books')
  t.is(await failureCode(async () => access(uri, 'delete')), 201)
})

test('a helper stops telling an observer that is removed, and refuses calls once closed', async (t) => {
  const { consume } = await twoApps(t, [READ, WRITE])
  await consume(BY_EXTENSION, async (helper) => {
    const heard = []
    const [kept, removed] = ['kept', 'removed'].map((name) => () => heard.push(name))
    for (const observer of [kept, removed]) helper.on('dataChange', BY_EXTENSION, observer)
    helper.off('dataChange', BY_EXTENSION, removed)
    await helper.notifyChange(BY_EXTENSION)
    t.deepEqual(heard, ['kept'])
    await t.throwsAsync(helper.denormalizeUri(BY_EXTENSION), { code: 15700000 })
    await helper.close()
    await t.throwsAsync(helper.delete(BY_EXTENSION, where()), { code: 15700013 })
  })
  for (const uri of ['datashare:///com.example.absent', 'books'])
    await t.throwsAsync(
      consume(uri, () => {}),
      { code: 15700010 },
    )
})
