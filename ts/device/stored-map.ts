import { statSync } from 'node:fs'
import * as v from 'valibot'

import { validate } from '../util/validate.js'
import type { Device } from './device.js'
import { Journal } from './journal.js'
import { Locks } from './locks.js'
import { type FileFormat, StateFile } from './state-file.js'

/** A journal may grow to this many bytes, or to its snapshot's size if that is more. */
const JOURNAL_ALLOWANCE = 64 * 1024

export interface MapFormat<Value> extends Omit<FileFormat<unknown>, 'schema'> {
  value: v.GenericSchema<unknown, Value>
  /** Reads the state that older versions stored. */
  older: v.GenericSchema<unknown, [string, Value][]>
}

/** With no value, the key is deleted. */
type Change<Value> = [key: string, value?: Value | undefined]

/**
 * A durable map, in which a change costs the same however much is stored: it is appended to a
 * journal, which is folded into a snapshot from time to time. A crash between writing the snapshot
 * and emptying the journal is harmless, as replaying changes that it already has alters nothing.
 */
export class StoredMap<Value> {
  /** Goes up whenever changes are read that this object did not make. */
  revision = 0
  readonly #snapshot: StateFile<[string, Value][]>
  readonly #journal: Journal
  readonly #parseChange: (record: unknown) => Change<Value>
  #entries = new Map<string, Value>()
  /** The snapshot as it was last read or written. Only one of today's version has a journal. */
  #known: { stamp: string; size: number; hasJournal: boolean } | undefined
  #isExclusive = false

  constructor(
    private readonly device: Device,
    private readonly format: MapFormat<Value>,
  ) {
    const entries = v.array(v.tuple([v.string(), format.value]))
    const schema = v.lazy((state) => (Array.isArray(state) ? entries : format.older))
    this.#snapshot = new StateFile(device, { ...format, schema })
    this.#journal = new Journal(this.#snapshot.path.replace(/json$/, 'journal'), {
      flush: device.policies.syncsToDisk,
    })
    const change = v.strictTuple([v.string(), v.optional(format.value)])
    this.#parseChange = (record) => validate('change', change, record)
  }

  /** What is stored, by whichever process. */
  get entries(): ReadonlyMap<string, Value> {
    return this.exclusively(() => this.#entries)
  }

  /** The change is durable when this returns. `undefined` deletes the key. */
  set(key: string, value: Value | undefined): void {
    const change: Change<Value> = value === undefined ? [key] : [key, value]
    // A value that does not read back, such as NaN, would make the whole file unreadable.
    this.#parseChange(JSON.parse(JSON.stringify(change)))
    this.exclusively(() => {
      const { hasJournal, size } = this.#known!
      const isFull = this.#journal.size > Math.max(size, JOURNAL_ALLOWANCE)
      if (!hasJournal || !this.#journal.canAppend || isFull) this.compact()
      this.#journal.append(change)
      this.#apply([change])
    })
  }

  /** Folds the journal into the snapshot, which leaves no trace of what has been deleted. */
  compact(): void {
    this.exclusively(() => {
      if (!this.#known!.hasJournal) this.#journal.remove()
      this.#snapshot.write([...this.#entries])
      this.#journal.restart()
      this.#known = { ...this.#stat(), hasJournal: true }
    })
  }

  /** Catches up with other processes, and keeps them from making changes during `work`. */
  exclusively<T>(work: () => T): T {
    if (this.#isExclusive) return work()
    return this.device.service(Locks).holding(this.format.name, () => {
      this.#catchUp()
      this.#isExclusive = true
      try {
        return work()
      } finally {
        this.#isExclusive = false
      }
    })
  }

  #catchUp(): void {
    if (this.#known?.stamp !== this.#stat().stamp) return this.#load()
    if (!this.#known.hasJournal) return
    const changes = this.#journal.readOn(this.#parseChange)
    if (changes === undefined) return this.#load()
    this.#apply(changes)
    if (changes.length > 0) this.revision++
  }

  #load(): void {
    this.#known = undefined
    const bytes = this.#snapshot.bytes()
    const stored = bytes && this.#snapshot.parse(bytes)
    const hasJournal = stored?.version === this.format.version
    const changes = hasJournal ? this.#journal.readAll(this.#parseChange) : []
    this.#entries = new Map(stored?.state)
    this.#apply(changes)
    this.#known = { ...this.#stat(), hasJournal }
    this.revision++
  }

  #apply(changes: Change<Value>[]): void {
    for (const [key, value] of changes) {
      if (value === undefined) this.#entries.delete(key)
      else this.#entries.set(key, value)
    }
  }

  #stat(): { stamp: string; size: number } {
    const {
      ino,
      mtimeMs,
      size = 0,
    } = statSync(this.#snapshot.path, { throwIfNoEntry: false }) ?? {}
    return { stamp: `${ino} ${mtimeMs} ${size}`, size }
  }
}
