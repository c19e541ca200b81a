import test from 'ava'
import { dataShare, dataSharePredicates } from 'ohkits/ArkData'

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
      t.is(await failureCode(() => helper.query(uri, where(), [other])), 401)
      t.truthy(await failureCode(() => helper.query(uri, where().equalTo(other, 0), ['*'])))
    })
  })
}
