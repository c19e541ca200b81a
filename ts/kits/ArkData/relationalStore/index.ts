import * as v from 'valibot'

import { anyContext } from '../../../system/context/origin.js'
import { type Location, requireUsable, storeConfig, storeName, storePath } from './config.js'
import { Tokenizer } from '../../../system/database/enums.js'
import { api } from './api.js'
import { OpenStores } from './open.js'
import { deleteSql, insertSql, updateSql } from '../../../system/database/statements.js'
import { bucket, columns, conflict, predicates, text } from './table-calls.js'

export * as default from './index.js'
export type { Sql as SqlInfo } from '../../../system/database/conditions.js'
export type { StoreConfig } from './config.js'
export * from '../../../system/database/enums.js'
export { RdbPredicates } from './predicates.js'
export type { ResultSet } from './result-set.js'
export type { RdbStore, Transaction } from './store.js'
export type { Asset, ValuesBucket, ValueType } from '../../../system/database/values.js'

const nameOrConfig = v.union([
  v.pipe(
    storeName,
    v.transform((name) => ({ name })),
  ),
  v.omit(storeConfig, ['securityLevel']),
])

/** A store that cannot be reached throws at once, even from the asynchronous forms. */
function checkingFirst<Call extends (...args: never[]) => unknown>(
  member: string,
  schema: v.GenericSchema<unknown, Location>,
  call: Call,
): Call {
  return ((...args: never[]) => {
    requireUsable(...api.parse(member, [anyContext, schema], args))
    return call(...args)
  }) as Call
}

export const getRdbStore = checkingFirst(
  'getRdbStore',
  storeConfig,
  api.operation('getRdbStore', [anyContext, storeConfig], async (caller, context, config) =>
    caller.local(OpenStores).open(storePath(context, config), config),
  ).async,
)

export const deleteRdbStore = checkingFirst(
  'deleteRdbStore',
  nameOrConfig,
  api.operation('deleteRdbStore', [anyContext, nameOrConfig], async (caller, context, location) =>
    caller.local(OpenStores).delete(storePath(context, location)),
  ).async,
)

export const isVectorSupported = (): boolean => false
export const isTokenizerSupported = api.operation(
  'isTokenizerSupported',
  [v.enum(Tokenizer)],
  (_, tokenizer) => tokenizer === Tokenizer.NONE_TOKENIZER,
).sync

export const getInsertSqlInfo = api.operation(
  'getInsertSqlInfo',
  [text, bucket, conflict],
  (_, ...args) => insertSql(...args),
).sync
export const getUpdateSqlInfo = api.operation(
  'getUpdateSqlInfo',
  [predicates, bucket, conflict],
  (_, { table, conditions }, values, resolution) =>
    updateSql(table, values, conditions, resolution),
).sync
export const getDeleteSqlInfo = api.operation(
  'getDeleteSqlInfo',
  [predicates],
  (_, { table, conditions }) => deleteSql(table, conditions),
).sync
export const getQuerySqlInfo = api.operation(
  'getQuerySqlInfo',
  [predicates, columns],
  (_, { table, conditions }, names) => conditions.select(table, names),
).sync
