import type { Binding } from '../../addon/index.js'
import { type Conditions, quote, type Sql } from './conditions.js'
import { ConflictResolution } from './enums.js'
import { CellWriter, type ValuesBucket } from './values.js'

const CONFLICT_CLAUSES = ['', ' OR ROLLBACK', ' OR ABORT', ' OR FAIL', ' OR IGNORE', ' OR REPLACE']

/** A key that is not a plain name is quoted, unless the app has quoted it. */
const column = (key: string) => (/^(\w+|`[^`]+`|"[^"]+"|\[[^\]]+\])$/.test(key) ? key : quote(key))

const keysOf = (bucket: ValuesBucket) =>
  Object.keys(bucket)
    .filter((key) => bucket[key] !== undefined)
    .sort()

function insertInto(table: string, keys: string[], conflict: ConflictResolution): string {
  return `INSERT${CONFLICT_CLAUSES[conflict]} INTO ${table}(${keys.map(column).join()}) VALUES (${keys.map(() => '?').join()})`
}

export function insertSql(table: string, bucket: ValuesBucket, conflict: ConflictResolution): Sql {
  const keys = keysOf(bucket)
  return { sql: insertInto(table, keys, conflict), args: keys.map((key) => bucket[key]) }
}

export function updateSql(
  table: string,
  bucket: ValuesBucket,
  conditions: Conditions,
  conflict: ConflictResolution,
): Sql {
  const keys = keysOf(bucket)
  const where = conditions.where()
  const settings = keys.map((key) => `${column(key)}=?`).join()
  return {
    sql: `UPDATE${CONFLICT_CLAUSES[conflict]} ${table} SET ${settings}${where.sql}`,
    args: [...keys.map((key) => bucket[key]), ...where.args],
  }
}

export function deleteSql(table: string, conditions: Conditions): Sql {
  const { sql, args } = conditions.where()
  return { sql: `DELETE FROM ${table}${sql}`, args }
}

export const toRequest = ({ sql, args }: Sql): Binding.SqlRequest => ({
  sql,
  values: CellWriter.of(args),
})

/** Every row has every column that any row has. As on the platform, those that it lacks are null. */
export function batchRequest(
  table: string,
  buckets: ValuesBucket[],
  conflict: ConflictResolution,
): Binding.SqlRequest {
  const all = new Set<string>()
  for (const bucket of buckets) for (const key in bucket) all.add(key)
  const keys = [...all].sort()
  const writer = new CellWriter(keys.length * buckets.length)
  for (const bucket of buckets) for (const key of keys) writer.add(bucket[key])
  return {
    sql: insertInto(table, keys, conflict),
    values: writer.cells,
    keepEarlier: conflict === ConflictResolution.ON_CONFLICT_FAIL,
  }
}

/** The first word of a statement, in capitals. */
export function verbOf(sql: string): string {
  return /^(?:\s|--.*|\/\*[^]*?\*\/)*(\w*)/.exec(sql)![1]!.toUpperCase()
}

export const hasParameters = (sql: string): boolean =>
  sql.replace(/'[^']*'|"[^"]*"|`[^`]*`|--.*|\/\*[^]*?\*\//g, '').includes('?')
