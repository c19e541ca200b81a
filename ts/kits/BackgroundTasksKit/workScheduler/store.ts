import { createHash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import * as v from 'valibot'

import type { App } from '../../../device/app.js'
import type { Device } from '../../../device/device.js'
import { type Lock, Locks } from '../../../device/locks.js'
import { StoredMap } from '../../../device/stored-map.js'
import { workInfo } from './work-info.js'
import type { WorkRecord } from './work.js'

export const WORK_STATE = 'works'

const record = v.object({ info: workInfo, cycleStartedAt: v.number(), lastTimedOut: v.boolean() })

const keyOf = ({ info }: WorkRecord) => `${info.bundleName}/${info.workId}`
const recordOf = ({ info, cycleStartedAt, lastTimedOut }: WorkRecord) => ({
  info,
  cycleStartedAt,
  lastTimedOut,
})
/** As it reads back, so that a field which is undefined equals one that is missing. */
const asStored = (work: WorkRecord): unknown => JSON.parse(JSON.stringify(recordOf(work)))

/** The persisted works. Not the scheduler's: `startWork` returns at once, with the work on disk. */
export class WorkStore {
  readonly #stored: StoredMap<WorkRecord>

  constructor(private readonly device: Device) {
    this.#stored = new StoredMap<WorkRecord>(device, {
      name: WORK_STATE,
      version: 2,
      value: record,
      older: v.pipe(
        v.object({ works: v.array(record) }),
        v.transform(({ works }) => works.map((each): [string, WorkRecord] => [keyOf(each), each])),
      ),
    })
  }

  /** Keeps other processes out during `work`, whose argument changes whenever they have written. */
  exclusively<T>(work: (revision: number) => T): T {
    return this.#stored.exclusively(() => work(this.#stored.revision))
  }

  /** An app of the default device may use any bundle name. */
  of({ bundleName }: App): WorkRecord[] {
    const { checksBundleNames } = this.device.policies
    return [...this.#stored.entries.values()].filter(
      ({ info }) => !checksBundleNames || info.bundleName === bundleName,
    )
  }

  /** Whether the work is stored just as it is. */
  has(work: WorkRecord): boolean {
    const stored = this.#stored.entries.get(keyOf(work))
    return stored !== undefined && isDeepStrictEqual(asStored(stored), asStored(work))
  }

  save(work: WorkRecord): void {
    if (work.info.isPersisted) this.#stored.set(keyOf(work), recordOf(work))
  }

  delete(work: WorkRecord): void {
    if (work.info.isPersisted) this.#stored.set(keyOf(work), undefined)
  }

  /** Leaves no trace of deleted works. */
  compact(): void {
    this.#stored.compact()
  }

  /** The right to run a work, unless another process has it. */
  claim(work: WorkRecord): Lock | undefined {
    if (!work.info.isPersisted) return { release() {} }
    const name = createHash('sha256').update(keyOf(work)).digest('hex')
    return this.device.service(Locks).claim(`work-${name}`)
  }
}
