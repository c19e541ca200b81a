import * as v from 'valibot'

import type { Binding } from '../../../addon/index.js'
import { type BusinessError, parameterError } from '../../../device/business-error.js'
import { complete } from '../../../device/stand-ins.js'
import { ColumnType } from '../../../system/database/enums.js'
import { alreadyClosed, failure, stringCoded } from '../../../system/database/errors.js'
import { api } from './api.js'
import {
  type Asset,
  CellReader,
  KINDS,
  typeOfBlob,
  type ValuesBucket,
  type ValueType,
} from '../../../system/database/values.js'

/** The rows of a query. A query that failed gives one too, whose every use reports why. */
export class ResultSet {
  readonly #source: Binding.SqlOutcome | BusinessError
  readonly #onClose: (() => void) | undefined
  readonly #columns: string[]
  readonly #rowCount: number
  #cells: CellReader | undefined
  #problem: BusinessError | undefined
  #row = -1
  #isStarted = false
  #isClosed = false

  /** @internal */
  constructor(source: Binding.SqlOutcome | BusinessError, onClose?: () => void) {
    const isFailure = source instanceof Error
    this.#source = source
    this.#onClose = onClose
    this.#problem = isFailure ? source : undefined
    this.#columns = isFailure ? [] : source.columns
    this.#cells = isFailure ? undefined : new CellReader(source.cells)
    this.#rowCount = isFailure ? -1 : source.cells.kinds.length / (source.columns.length || 1)
  }

  get columnNames(): string[] {
    return this.#isClosed ? [] : [...this.#columns]
  }

  get columnCount(): number {
    return this.#isClosed ? 0 : this.#columns.length
  }

  get rowCount(): number {
    return this.#isClosed ? -1 : this.#rowCount
  }

  get rowIndex(): number {
    return this.#isClosed ? -1 : this.#row
  }

  get isAtFirstRow(): boolean {
    return this.rowIndex === 0 && this.#rowCount > 0
  }

  get isAtLastRow(): boolean {
    return this.#rowCount > 0 && this.rowIndex === this.#rowCount - 1
  }

  get isStarted(): boolean {
    return this.#isStarted && !this.#isClosed
  }

  get isEnded(): boolean {
    return this.rowCount <= 0 || this.#row >= this.#rowCount
  }

  get isClosed(): boolean {
    return this.#isClosed
  }

  getColumnIndex(name: string): number {
    if (typeof name !== 'string' || name === '')
      throw stringCoded(parameterError('A column name is a text that is not empty.'))
    if (this.#isClosed) throw stringCoded(alreadyClosed())
    const exact = this.#columns.indexOf(name)
    const bare = name.slice(name.lastIndexOf('.') + 1).toLowerCase()
    return exact >= 0 ? exact : this.#columns.findIndex((each) => each.toLowerCase() === bare)
  }

  getColumnName(index: number): string {
    if (typeof index !== 'number') throw stringCoded(parameterError('A column index is a number.'))
    if (this.#isClosed) throw stringCoded(alreadyClosed())
    return this.#columns[index] ?? ''
  }

  goToRow(position: number): boolean {
    if (typeof position !== 'number') throw stringCoded(parameterError('A position is a number.'))
    if (this.#isClosed) throw stringCoded(alreadyClosed())
    const isThere = position >= 0 && position < this.#rowCount
    if (this.#rowCount > 0) this.#row = Math.min(Math.max(Math.trunc(position), -1), this.#rowCount)
    this.#isStarted ||= isThere
    return isThere
  }

  goTo(offset: number): boolean {
    return this.goToRow(typeof offset === 'number' ? this.#row + offset : offset)
  }

  goToFirstRow(): boolean {
    return this.goToRow(0)
  }

  goToLastRow(): boolean {
    return this.goToRow(this.#rowCount - 1)
  }

  goToNextRow(): boolean {
    return this.goToRow(this.#row + 1)
  }

  goToPreviousRow(): boolean {
    return this.goToRow(this.#row - 1)
  }

  getValue(column: number): ValueType {
    return this.#open().value(this.#cell(column))
  }

  isColumnNull(column: number): boolean {
    return this.#open().kinds[this.#cell(column)] === KINDS.null
  }

  getString(column: number): string {
    const cells = this.#open()
    const at = this.#cell(column)
    const kind = cells.kinds[at]
    if (kind === KINDS.text) return cells.text(at)
    if (kind === KINDS.wideInteger) return String(cells.content(at).readBigInt64LE())
    return kind === KINDS.null ? '' : String(this.#scalar(cells, at))
  }

  getDouble(column: number): number {
    const value = this.#scalar(this.#open(), this.#cell(column))
    return typeof value === 'number' ? value : parseFloat(String(value)) || 0
  }

  getLong(column: number): number {
    return Math.trunc(this.getDouble(column)) || 0
  }

  getInt(column: number): number {
    return this.getLong(column) | 0
  }

  getBlob(column: number): Uint8Array {
    const cells = this.#open()
    const at = this.#cell(column)
    const kind = cells.kinds[at]
    return new Uint8Array(kind === KINDS.blob || kind === KINDS.text ? cells.content(at) : [])
  }

  getAsset(column: number): Asset {
    return this.#ofType(column, ColumnType.ASSET) as Asset
  }

  getAssets(column: number): Asset[] {
    return this.#ofType(column, ColumnType.ASSETS) as Asset[]
  }

  getFloat32Array(column: number): Float32Array {
    return this.#ofType(column, ColumnType.FLOAT_VECTOR) as Float32Array
  }

  getColumnTypeSync(column: number | string): ColumnType {
    const cells = this.#open()
    const at = this.#cell(typeof column === 'string' ? this.getColumnIndex(column) : column)
    const kind = cells.kinds[at]!
    return kind === KINDS.blob
      ? typeOfBlob(cells.content(at))
      : kind === KINDS.wideInteger
        ? ColumnType.INTEGER
        : kind
  }

  async getColumnType(column: number | string): Promise<ColumnType> {
    return Promise.resolve(this.getColumnTypeSync(column))
  }

  getRow(): ValuesBucket {
    const cells = this.#open()
    const start = this.#cell(0)
    const row: ValuesBucket = {}
    for (let at = 0; at < this.#columns.length; at++)
      row[this.#columns[at]!] = cells.value(start + at)
    return row
  }

  getSendableRow(): ValuesBucket {
    return this.getRow()
  }

  /** From `position`, or else from the present row. It leaves the position after the last one read. */
  async getRows(maxCount: number, position?: number): Promise<ValuesBucket[]> {
    api.parse(
      'getRows',
      [v.pipe(v.number(), v.minValue(1)), v.optional(v.pipe(v.number(), v.minValue(0)))],
      [maxCount, position],
    )
    this.#open()
    const rows: ValuesBucket[] = []
    for (
      let more = this.goToRow(position ?? Math.max(this.#row, 0));
      more && rows.length < maxCount;
      more = this.goToNextRow()
    )
      rows.push(this.getRow())
    return Promise.resolve(rows)
  }

  close(): void {
    this.#isClosed = true
    this.#cells = undefined
    this.#problem = undefined
    this.#onClose?.()
  }

  /** @internal The same rows with a position of their own, for another app. */
  share(): ResultSet {
    this.#open()
    return new ResultSet(this.#source, this.#onClose)
  }

  #open(): CellReader {
    if (this.#cells) return this.#cells
    throw stringCoded(this.#problem ?? alreadyClosed())
  }

  #column(index: number): number {
    if (typeof index !== 'number') throw stringCoded(parameterError('A column index is a number.'))
    if (index >= 0 && index < this.#columns.length) return Math.trunc(index)
    throw stringCoded(failure('noSuchColumn', `Column index is out of bounds: ${index}.`))
  }

  #cell(column: number): number {
    if (this.#row >= 0 && this.#row < this.#rowCount)
      return this.#row * this.#columns.length + this.#column(column)
    if (typeof column !== 'number') throw stringCoded(parameterError('A column index is a number.'))
    throw stringCoded(failure('noSuchRow', 'ResultSet is empty or pointer index is out of bounds.'))
  }

  #scalar(cells: CellReader, at: number): number | string | bigint {
    const value = cells.value(at) ?? 0
    return typeof value === 'object' ? '' : (value as number | string | bigint)
  }

  #ofType(column: number, type: ColumnType): ValueType {
    const actual = this.getColumnTypeSync(column)
    if (actual === type || actual === ColumnType.NULL) return this.getValue(column)
    throw stringCoded(
      failure('inner', `The column holds ${ColumnType[actual]}, not ${ColumnType[type]}.`),
    )
  }
}

complete(ResultSet.prototype, '@ohos.data.relationalStore#relationalStore.ResultSet')
