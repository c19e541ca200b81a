import { isFailure, primaryCode } from '../../../addon/errors.js'
import type { BusinessError } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { quote } from '../../../system/database/conditions.js'
import type { Connection, Execution } from '../../../system/database/connection.js'
import { ChangeType } from '../../../system/database/enums.js'
import { ResultSet } from './result-set.js'
import { toRequest, verbOf } from '../../../system/database/statements.js'

const OPERATIONS = {
  inserted: ['INSERT', 'NEW'],
  updated: ['UPDATE', 'NEW'],
  deleted: ['DELETE', 'OLD'],
} as const
const CHANGES = 'ohkits_changes'

type Row = Record<string, string>
type Key = string | number

export interface ChangeInfo extends Record<keyof typeof OPERATIONS, Key[]> {
  table: string
  type: ChangeType
}

export const SYSTEM_EVENTS = ['dataChange', 'statistics', 'perfStat', 'sqliteErrorOccurred']

/** Tells an app what its statements changed, what they cost, and how they failed. */
export class StoreObservers {
  readonly events: Subscriptions<Record<string, unknown[]>>
  #isTracking = false

  constructor(
    owner: AppProcess,
    private readonly connection: Connection,
  ) {
    this.events = new Subscriptions(owner)
    connection.executed.add((execution) => {
      this.#report(execution)
      this.#reportCost('perfStat', [execution])
      if (this.#isTracking && verbOf(execution.sql) !== 'SELECT') this.#reportChanges()
    })
  }

  /** `perfStat` tells of a whole transaction at once, when the function that this gives is called. */
  followTransaction(connection: Connection): () => void {
    const executions: Execution[] = []
    connection.executed.add((execution) => {
      this.#report(execution)
      if (this.events.has('perfStat')) executions.push(execution)
    })
    return () => this.#reportCost('perfStat', executions.splice(0))
  }

  /** For a connection that has lost its temporary triggers. */
  resume(): void {
    if (this.#isTracking) this.trackChanges()
  }

  #reportCost(event: 'statistics' | 'perfStat', executions: Execution[]): void {
    if (executions.length === 0 || !this.events.has(event)) return
    const micros = Math.round(executions.reduce((sum, { elapsedMs }) => sum + elapsedMs, 0) * 1000)
    this.events.emit(event, {
      sql: executions.map(({ sql }) => sql),
      totalTime: micros,
      waitTime: 0,
      prepareTime: 0,
      executeTime: micros,
    })
  }

  #report(execution: Execution): void {
    const { sql, error } = execution
    this.#reportCost('statistics', [execution])
    if (error === undefined) return
    const { cause } = error as BusinessError
    if (!isFailure(cause, 'SqliteFailed')) return
    const { sqlite } = cause
    this.events.emit('sqliteErrorOccurred', {
      code: primaryCode(sqlite),
      message: sqlite.message,
      sql,
    })
  }

  /** Temporary triggers note each change to today's tables, so a rollback takes its notes with it. */
  trackChanges(): void {
    this.#query(`CREATE TEMP TABLE IF NOT EXISTS ${CHANGES} (name, operation, key)`)
    for (const { name = '' } of this.#query(
      "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT LIKE 'sqlite%'",
    )) {
      const keys = this.#query('SELECT name FROM pragma_table_info(?) WHERE pk > 0', [name])
      const key = keys.length === 1 ? quote(keys[0]!.name!) : 'rowid'
      for (const [operation, [event, row]] of Object.entries(OPERATIONS)) {
        const note = `INSERT INTO ${CHANGES} VALUES ('${name.replaceAll("'", "''")}', '${operation}', ${row}.${key})`
        this.#query(
          `CREATE TEMP TRIGGER IF NOT EXISTS ${quote(`ohkits ${operation} ${name}`)} AFTER ${event} ON main.${quote(name)} BEGIN ${note}; END`,
        )
      }
    }
    this.#isTracking = true
  }

  #reportChanges(): void {
    if (this.connection.isClosed || this.connection.isInTransaction) return
    const byTable = new Map<string, ChangeInfo>()
    for (const { name: table = '', operation, key } of this.#query(
      `DELETE FROM ${CHANGES} RETURNING *`,
    )) {
      if (!byTable.has(table))
        byTable.set(table, {
          table,
          type: ChangeType.DATA_CHANGE,
          inserted: [],
          updated: [],
          deleted: [],
        })
      byTable.get(table)![operation as keyof typeof OPERATIONS].push(key!)
    }
    if (byTable.size > 0) this.events.emit('dataChange', [...byTable.values()])
  }

  #query(sql: string, args: unknown[] = []): Row[] {
    const [result, rows] = [
      new ResultSet(this.connection.runUnobserved(toRequest({ sql, args }))),
      [] as Row[],
    ]
    while (result.goToNextRow()) rows.push(result.getRow() as Row)
    return rows
  }
}
