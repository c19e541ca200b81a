import { relationalStore } from 'ohkits/ArkData'

import { inApp } from './device.js'

const { RdbPredicates } = relationalStore
export const all = () => new RdbPredicates('notes').orderByAsc('id')
export const fileOf = (app, context) => app.hostPath(`${context.databaseDir}/rdb/notes.db`)

export async function rowsOf(store, where = all()) {
  const result = await store.query(where)
  return result.getRows(1000).finally(() => result.close())
}

export async function open(context, config) {
  const store = await relationalStore.getRdbStore(context, {
    name: 'notes.db',
    securityLevel: 1,
    ...config,
  })
  await store.executeSql('CREATE TABLE IF NOT EXISTS notes (id INTEGER PRIMARY KEY, value)')
  return store
}

/** A test body that runs as an app, and also gets its open `store`. */
export const withStore = (config, body) =>
  inApp({}, async (t, scope) => body(t, { ...scope, store: await open(scope.context, config) }))
