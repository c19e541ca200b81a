import * as v from 'valibot'

import type { Binding } from '../../../addon/index.js'

import { BusinessError } from '../../../device/business-error.js'
import { Api, type AsyncCallback, callable } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import type { Access } from '../../../device/uris.js'
import { Listeners } from '../../../util/listeners.js'
import { DataSharePredicates } from '../dataSharePredicates/index.js'
import { ConflictResolution } from '../../../system/database/enums.js'
import { ResultSet } from '../relationalStore/result-set.js'
import {
  batchRequest,
  deleteSql,
  insertSql,
  toRequest,
  updateSql,
} from '../../../system/database/statements.js'
import type { ValuesBucket } from '../../../system/database/values.js'
import { type Call, RunningExtensions } from './extension.js'
import { admit, cannotConnect, findProvider, parseShareUri, type Provider } from './provider.js'
import { findSilentTable, runSilently, type SilentTable } from './silent.js'

const CLOSED = 15700013
const { ON_CONFLICT_NONE } = ConflictResolution

export const api = new Api('dataShare', { noError: 'undefined', throwsStringCodes: true })

// A provider passes these on to its store, so they are held to plain names before it sees them.
const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`
const columnName = v.pipe(
  v.string(),
  v.regex(new RegExp(`^${NAME}$`, 'u'), 'A key is the name of a column'),
)
const column = v.pipe(
  v.string(),
  v.regex(
    new RegExp(
      String.raw`^(\*|${NAME}|(count|sum|avg|min|max)\((\*|${NAME})\))( as ${NAME})?$`,
      'iu',
    ),
    'A column is a name, *, or an aggregate of one',
  ),
)
const bucket = v.pipe(
  v.record(columnName, v.unknown()),
  v.transform((values) => structuredClone(values) as ValuesBucket),
)
const predicates = v.pipe(
  v.instance(DataSharePredicates),
  v.transform((given) => given.copy()),
)
const operations = v.record(v.string(), v.array(v.object({ values: bucket, predicates })))
const uri = v.string()
const dataChange = v.literal('dataChange')

/** Told of each URI whose data has changed, as its segments joined. */
class Changes extends Listeners<[key: string]> {}

const keyOf = (target: string) => parseShareUri(target).segments.join('/')

type Route =
  { silent: SilentTable; provider: Provider } | { silent?: undefined; provider: Provider }

/** An app's way to the data that another shares. */
export class DataShareHelper {
  readonly #owner: AppProcess
  readonly #isProxy: boolean
  readonly #observers = new Map<AsyncCallback<void>, Map<string, () => void>>()
  #isClosed = false

  /** @internal */
  constructor(owner: AppProcess, isProxy: boolean) {
    this.#owner = owner
    this.#isProxy = isProxy
    owner.onExit(() => this.#stopObserving())
  }

  insert = api.operation('insert', [uri, bucket], async (_, target, values) =>
    this.#change(
      target,
      'insert',
      [values],
      (table) => toRequest(insertSql(table, values, ON_CONFLICT_NONE)),
      ({ lastRowId }) => lastRowId,
    ),
  ).async

  batchInsert = api.operation('batchInsert', [uri, v.array(bucket)], async (_, target, rows) =>
    this.#change(target, 'batchInsert', [rows], (table) =>
      batchRequest(table, rows, ON_CONFLICT_NONE),
    ),
  ).async

  update = api.operation('update', [uri, predicates, bucket], async (_, target, where, values) =>
    this.#change(target, 'update', [where, values], (table) =>
      toRequest(updateSql(table, values, where.conditions, ON_CONFLICT_NONE)),
    ),
  ).async

  delete = api.operation('delete', [uri, predicates], async (_, target, where) =>
    this.#change(target, 'delete', [where], (table) =>
      toRequest(deleteSql(table, where.conditions)),
    ),
  ).async

  query = api.operation(
    'query',
    [uri, predicates, v.array(column)],
    async ({ device }, target, where, columns) => {
      const { silent, provider } = this.#route(target, 'read')
      if (silent)
        return new ResultSet(
          await runSilently(
            device,
            silent,
            toRequest(where.conditions.select(silent.table, columns)),
          ),
        )
      return (await this.#ask(provider, 'query', [target, where, columns])) as ResultSet
    },
  ).async

  /** Its keys are URIs, which all go to the provider of the first. */
  batchUpdate = api.operation('batchUpdate', [operations], async (_, all) => {
    const [first, ...rest] = Object.keys(all).map(
      (target) => this.#route(target, 'write', false).provider,
    )
    if (first === undefined || rest.some(({ component }) => component !== first.component))
      throw cannotConnect('batchUpdate takes the URIs of one provider.')
    const counts = await this.#ask(first, 'batchUpdate', [all])
    Object.keys(all).forEach((target) => this.#notify(target))
    return counts as Record<string, number[]>
  }).async

  normalizeUri = api.operation('normalizeUri', [uri], async (_, target) =>
    this.#translate('normalizeUri', target),
  ).async
  denormalizeUri = api.operation('denormalizeUri', [uri], async (_, target) =>
    this.#translate('denormalizeUri', target),
  ).async

  notifyChange = api.operation('notifyChange', [uri], (_, target) => {
    this.#route(target, 'write')
    this.#notify(target)
  }).async

  on = api.operation(
    'on',
    [dataChange, uri, callable<AsyncCallback<void>>()],
    ({ device }, _, target, callback) => {
      this.#route(target, 'read')
      const key = keyOf(target)
      const own = this.#observers.get(callback) ?? new Map<string, () => void>()
      const tell = () => queueMicrotask(() => this.#owner.deliver(callback as () => void))
      if (!own.has(key))
        own.set(
          key,
          device.service(Changes).add((changed) => changed === key && tell()),
        )
      this.#observers.set(callback, own)
    },
  ).sync

  off = api.operation(
    'off',
    [dataChange, uri, v.nullish(callable())],
    (_, _type, target, callback) => this.#stopObserving(keyOf(target), callback),
  ).sync

  close = api.operation('close', [], () => {
    this.#isClosed = true
    this.#stopObserving()
  }).async

  /** @internal Checks that there is a provider which this app may use, and starts it if it is needed. */
  async connect(target: string): Promise<void> {
    const address = parseShareUri(target)
    // For silent access, a helper may be made for an app as a whole.
    if (
      (this.#isProxy || address.asksForProxy) &&
      this.#owner.device.apps.has(address.segments[0] ?? '')
    )
      return
    const {
      provider: { app, component },
    } = this.#route(target)
    if (component) await app.start().local(RunningExtensions).start(component)
  }

  #route(target: string, access?: Access, allowsSilent = true): Route {
    const { app, device } = this.#owner
    if (this.#isClosed)
      throw new BusinessError(CLOSED, 'The DataShareHelper instance is already closed.')
    const address = parseShareUri(target)
    const silent =
      allowsSilent && (this.#isProxy || address.asksForProxy)
        ? findSilentTable(device, address)
        : undefined
    const provider = silent?.provider ?? findProvider(device, address)
    if (provider === undefined) throw cannotConnect(`No installed app provides ${target}.`)
    admit(app, provider, access)
    return silent ? { silent, provider } : { provider }
  }

  async #ask({ app, component }: Provider, call: Call, args: unknown[]): Promise<unknown> {
    return app.start().local(RunningExtensions).call(this.#owner, component!, call, args)
  }

  async #change(
    target: string,
    call: Call,
    args: unknown[],
    request: (table: string) => Binding.SqlRequest,
    read = (outcome: Binding.SqlOutcome) => outcome.changes,
  ): Promise<number> {
    const { silent, provider } = this.#route(target, 'write')
    const result = silent
      ? read(await runSilently(this.#owner.device, silent, request(silent.table)))
      : await this.#ask(provider, call, [target, ...args])
    if (result !== 0) this.#notify(target)
    return result as number
  }

  async #translate(call: Call, target: string): Promise<string> {
    return (await this.#ask(this.#route(target, undefined, false).provider, call, [
      target,
    ])) as string
  }

  #notify(target: string): void {
    this.#owner.device.service(Changes).emit(keyOf(target))
  }

  #stopObserving(key?: string, callback?: unknown): void {
    for (const [observer, own] of this.#observers) {
      for (const [each, stop] of own) {
        if ((callback && observer !== callback) || (key !== undefined && each !== key)) continue
        stop()
        own.delete(each)
      }
    }
  }
}

complete(DataShareHelper.prototype, '@ohos.data.dataShare#dataShare.DataShareHelper')
