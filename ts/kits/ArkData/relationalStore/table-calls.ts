import * as v from 'valibot'

import type { Binding } from '../../../addon/index.js'
import type { BusinessError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import type { Outputs, Schemas } from '../../../device/operation.js'
import type { Sql } from '../../../system/database/conditions.js'
import { DataSharePredicates } from '../dataSharePredicates/index.js'
import type { Connection } from '../../../system/database/connection.js'
import { ConflictResolution } from '../../../system/database/enums.js'
import {
  alreadyClosed,
  CODES,
  failure,
  isBeyondLimits,
  storeIsReadOnly,
} from '../../../system/database/errors.js'
import { api } from './api.js'
import { RdbPredicates } from './predicates.js'
import { ResultSet } from './result-set.js'
import {
  batchRequest,
  deleteSql,
  hasParameters,
  insertSql,
  toRequest,
  updateSql,
  verbOf,
} from '../../../system/database/statements.js'
import {
  CellReader,
  isStorable,
  type ValuesBucket,
  type ValueType,
} from '../../../system/database/values.js'

const { ON_CONFLICT_NONE, ON_CONFLICT_REPLACE } = ConflictResolution
/** The failures that `batchInsert` reports only by giving -1, as on the platform. */
const QUIET_IN_A_BATCH: number[] = [CODES.sqlError, CODES.constraint, CODES.corrupted]
/** In the form of `execute` that takes the id of a vector store's transaction. */
const NO_TRANSACTION = 0
const QUERY_VERBS = ['SELECT', 'WITH', 'PRAGMA', 'EXPLAIN', 'VALUES']
const NOT_FOR_EXECUTE = [
  'SELECT',
  'ATTACH',
  'DETACH',
  'BEGIN',
  'COMMIT',
  'ROLLBACK',
  'END',
  'SAVEPOINT',
  'RELEASE',
]

function isBucket(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  for (const key in value) if (!isStorable((value as ValuesBucket)[key])) return false
  return true
}

export const text = v.pipe(v.string(), v.nonEmpty())
export const bucket = v.custom<ValuesBucket>(isBucket, 'Expected a ValuesBucket')
export const conflict = v.nullish(v.enum(ConflictResolution), ON_CONFLICT_NONE)
export const predicates = v.instance(RdbPredicates)
export const columns = v.nullish(v.array(v.string()), [])
export const bindArgs = v.nullish(v.array(v.unknown()), [])
const filled = v.pipe(
  bucket,
  v.check((values) => Object.keys(values).length > 0, 'It has no values'),
)
const buckets = v.custom<ValuesBucket[]>(
  (value) =>
    Array.isArray(value) &&
    value.every(isBucket) &&
    (value.length === 0 || value.some((row: object) => Object.keys(row).length > 0)),
  'Expected an array of ValuesBucket',
)
const shared = v.instance(DataSharePredicates)

/** A call as a statement, and how to read its result from what SQLite did. */
interface Plan<Result> {
  request?: Binding.SqlRequest
  read(outcome: Binding.SqlOutcome): Result
  /** The result where there is no statement, or it fails. */
  otherwise?(error?: BusinessError): Result
}

const changing = (sql: Sql): Plan<number> => ({
  request: toRequest(sql),
  read: ({ changes }) => changes,
})

function querying({ openResults }: Connection, sql: Sql): Plan<ResultSet> {
  // A failed query has no rows to show, so it could be taken for one that found none.
  const otherwise = (error = failure('notAQuery', 'The SQL must be a query statement.')) => {
    if (isBeyondLimits(error)) throw error
    currentProcess().device.log.warn('relationalStore', `A query failed. ${error.message}`)
    return new ResultSet(error)
  }
  return {
    ...(QUERY_VERBS.includes(verbOf(sql.sql)) && { request: toRequest(sql) }),
    read: (outcome) => {
      openResults.add(outcome)
      return new ResultSet(outcome, () => openResults.delete(outcome))
    },
    otherwise,
  }
}

function batch(table: string, rows: ValuesBucket[], resolution: ConflictResolution): Plan<number> {
  return rows.length === 0
    ? { read: () => 0, otherwise: () => 0 }
    : { request: batchRequest(table, rows, resolution), read: ({ changes }) => changes }
}

function executing(sql: string, args: unknown[]): Plan<ValueType> {
  const verb = verbOf(sql)
  if (NOT_FOR_EXECUTE.includes(verb))
    throw failure('sqlError', `SQLite: execute does not run ${verb}.`)
  if (args.length === 0 && hasParameters(sql))
    throw failure('inner', 'The statement has parameters, and no arguments were given.')
  const read = ({ changes, lastRowId, cells, columns }: Binding.SqlOutcome) => {
    if (verb === 'INSERT' || verb === 'REPLACE') return changes > 0 ? lastRowId : -1
    if (verb === 'UPDATE' || verb === 'DELETE') return changes
    if (columns.length > 1)
      throw failure(
        'sqlError',
        'SQLite: execute gives one value, and the statement has several columns.',
      )
    return new CellReader(cells).value(0)
  }
  return { request: toRequest({ sql, args }), read }
}

/** The calls that a store and a transaction both have. While `readsAside`, asynchronous queries see only what is committed. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the schemas give the types
export function tableCalls(connection: Connection, readsAside: () => boolean = () => false) {
  function call<const S extends Schemas, Result>(
    member: string,
    schemas: S,
    plan: (...args: Outputs<S>) => Plan<Result>,
  ) {
    const prepare = (args: Outputs<S>) => {
      if (connection.isClosed) throw alreadyClosed()
      if (connection.place.isReadOnly && !member.startsWith('query')) throw storeIsReadOnly()
      return plan(...args)
    }
    const recover = (planned: Plan<Result>, error: unknown) => {
      if (planned.otherwise) return planned.otherwise(error as BusinessError)
      throw error
    }
    const sync = api.operation(member, schemas, (_, ...args) => {
      const planned = prepare(args)
      try {
        return planned.request
          ? planned.read(connection.runSync(planned.request))
          : recover(planned, undefined)
      } catch (error) {
        return recover(planned, error)
      }
    }).sync
    const async = api.operation(member, schemas, async (_, ...args) => {
      const planned = prepare(args)
      return planned.request
        ? (member.startsWith('query') && readsAside()
            ? connection.runAside(planned.request)
            : connection.run(planned.request)
          ).then(
            (outcome) => planned.read(outcome),
            (error) => recover(planned, error),
          )
        : recover(planned, undefined)
    }).async
    return { sync, async }
  }

  const insert = call('insert', [text, filled, conflict], (table, values, resolution) => ({
    request: toRequest(insertSql(table, values, resolution)),
    read: ({ changes, lastRowId }) => (changes > 0 ? lastRowId : -1),
  }))
  const batchInsert = call('batchInsert', [text, buckets], (table, rows) => ({
    otherwise: (error) => {
      if (error && !QUIET_IN_A_BATCH.includes(error.code)) throw error
      currentProcess().device.log.warn('relationalStore', `batchInsert gives -1. ${error?.message}`)
      return -1
    },
    ...batch(table, rows, ON_CONFLICT_REPLACE),
  }))
  const batchResolving = call(
    'batchInsertWithConflictResolution',
    [text, buckets, v.enum(ConflictResolution)],
    batch,
  )
  const update = call('update', [filled, predicates, conflict], (values, where, resolution) =>
    changing(updateSql(where.table, values, where.conditions, resolution)),
  )
  const remove = call('delete', [predicates], (where) =>
    changing(deleteSql(where.table, where.conditions)),
  )
  const query = call('query', [predicates, columns], (where, names) =>
    querying(connection, where.conditions.select(where.table, names)),
  )
  const querySql = call('querySql', [text, bindArgs], (sql, args) =>
    querying(connection, { sql, args }),
  )
  const execute = call(
    'execute',
    [text, v.union([bindArgs, v.literal(NO_TRANSACTION)]), bindArgs],
    (sql, first, second) => executing(sql, first === NO_TRANSACTION ? second : first),
  )

  const updateShared = call('update', [text, filled, shared], (table, values, where) =>
    changing(updateSql(table, values, where.conditions, ON_CONFLICT_NONE)),
  )
  const removeShared = call('delete', [text, shared], (table, where) =>
    changing(deleteSql(table, where.conditions)),
  )
  const queryShared = call('query', [text, shared, columns], (table, where, names) =>
    querying(connection, where.conditions.select(table, names)),
  )

  /** With `DataSharePredicates`, the table's name comes first. */
  const withSharedForm = <Own, Shared>(own: Own, forShared: Shared) =>
    ((...args: unknown[]) =>
      (
        (typeof args[0] === 'string' && args.some((arg) => arg instanceof DataSharePredicates)
          ? forShared
          : own) as (...args: unknown[]) => unknown
      )(...args)) as Own & Shared

  return {
    insert: insert.async,
    insertSync: insert.sync,
    batchInsert: batchInsert.async,
    batchInsertSync: batchInsert.sync,
    batchInsertWithConflictResolution: batchResolving.async,
    batchInsertWithConflictResolutionSync: batchResolving.sync,
    update: withSharedForm(update.async, updateShared.async),
    updateSync: update.sync,
    delete: withSharedForm(remove.async, removeShared.async),
    deleteSync: remove.sync,
    query: withSharedForm(query.async, queryShared.async),
    querySync: query.sync,
    querySql: querySql.async,
    querySqlSync: querySql.sync,
    execute: execute.async,
    executeSync: execute.sync,
  }
}

export type TableCalls = ReturnType<typeof tableCalls>
