import path from 'node:path'
import { relationalStore } from 'ohkits/ArkData'
import { createDevice } from 'ohkits/testing'

import { compare, timed } from './harness.js'
import { requirePeer } from './peers/index.js'

const Database = requirePeer('better-sqlite3')

const PRAGMAS = ['journal_mode = WAL', 'synchronous = FULL', 'cache_size = -2000']
const RESET =
  'DROP TABLE IF EXISTS people; CREATE TABLE people (id INTEGER PRIMARY KEY, name TEXT, age INTEGER, salary REAL)'

const people = (count) =>
  Array.from({ length: count }, (_, at) => ({ name: `用户 ${at}`, age: at % 90, salary: at * 1.5 }))

const device = await createDevice()
const app = await device.install({ bundleName: 'com.example.bench' })

async function ours(context, rows) {
  const store = await relationalStore.getRdbStore(context, {
    name: `${rows.length}.db`,
    securityLevel: 1,
  })
  for (const pragma of PRAGMAS) await store.executeSql(`PRAGMA ${pragma}`)
  return {
    async insert() {
      await store.executeSql(RESET)
      return timed(async () => store.batchInsert('people', rows))()
    },
    scan: timed(async () => (await store.querySql('SELECT * FROM people')).getRows(rows.length)),
  }
}

function peer(rows) {
  const database = new Database(path.join(device.dataDir, 'peer.db'))
  for (const pragma of PRAGMAS) database.pragma(pragma)
  const insertAll = database.transaction(() => {
    const statement = database.prepare(
      'INSERT OR REPLACE INTO people (name, age, salary) VALUES (?, ?, ?)',
    )
    for (const { name, age, salary } of rows) statement.run(name, age, salary)
  })
  return {
    async insert() {
      database.exec(RESET)
      return timed(insertAll)()
    },
    scan: timed(() => database.prepare('SELECT * FROM people').all()),
  }
}

await app.run(async (context) => {
  const rows = people(100_000)
  const [small, other] = [await ours(context, rows), peer(rows)]
  for (const work of ['insert', 'scan'])
    await compare(`${work} 100,000 rows`, {
      ours: small[work],
      peer: other[work],
      peerName: 'better-sqlite3',
    })
  const large = await ours(context, people(1_000_000))
  for (const work of ['insert', 'scan'])
    await compare(`growth of ${work}, from 100,000 rows`, {
      ours: small[work],
      peer: large[work],
      peerName: 'with 1,000,000',
      rounds: 5,
    })
})
await device.close()
