import * as v from 'valibot'

import { parameterError } from '../../device/business-error.js'
import { Api } from '../../device/operation.js'
import type { Conditions } from '../../system/database/conditions.js'

const api = new Api('predicates', { throwsStringCodes: true })

export const field = v.pipe(v.string(), v.nonEmpty())
const value = v.unknown()
const values = v.array(value)

/** The methods that `RdbPredicates` and `DataSharePredicates` share. Each gives the object back. */
export abstract class Predicates {
  readonly #conditions: Conditions

  /** @internal */
  constructor(conditions: Conditions) {
    this.#conditions = conditions
  }

  /** @internal */
  get conditions(): Conditions {
    return this.#conditions
  }

  equalTo(name: string, given: unknown): this {
    return this.test(name, '= ?', given)
  }

  notEqualTo(name: string, given: unknown): this {
    return this.test(name, '<> ?', given)
  }

  greaterThan(name: string, given: unknown): this {
    return this.test(name, '> ?', given)
  }

  greaterThanOrEqualTo(name: string, given: unknown): this {
    return this.test(name, '>= ?', given)
  }

  lessThan(name: string, given: unknown): this {
    return this.test(name, '< ?', given)
  }

  lessThanOrEqualTo(name: string, given: unknown): this {
    return this.test(name, '<= ?', given)
  }

  between(name: string, low: unknown, high: unknown): this {
    return this.test(name, 'BETWEEN ? AND ?', low, high)
  }

  notBetween(name: string, low: unknown, high: unknown): this {
    return this.test(name, 'NOT BETWEEN ? AND ?', low, high)
  }

  isNull(name: string): this {
    return this.test(name, 'IS NULL')
  }

  isNotNull(name: string): this {
    return this.test(name, 'IS NOT NULL')
  }

  like(name: string, pattern: string): this {
    return this.match(name, 'LIKE', pattern)
  }

  glob(name: string, pattern: string): this {
    return this.match(name, 'GLOB', pattern)
  }

  contains(name: string, text: string): this {
    return this.match(name, 'LIKE', text, '%', '%')
  }

  beginsWith(name: string, text: string): this {
    return this.match(name, 'LIKE', text, '', '%')
  }

  endsWith(name: string, text: string): this {
    return this.match(name, 'LIKE', text, '%')
  }

  in(name: string, among: unknown[]): this {
    return this.apply([field, values], [name, among], (conditions) =>
      conditions.among(name, 'IN', among),
    )
  }

  notIn(name: string, among: unknown[]): this {
    return this.apply([field, values], [name, among], (conditions) =>
      conditions.among(name, 'NOT IN', among),
    )
  }

  beginWrap(): this {
    return this.apply([], [], (conditions) => conditions.open())
  }

  endWrap(): this {
    if (!this.#conditions.isInBrackets) throw parameterError('endWrap has no beginWrap before it.')
    return this.apply([], [], (conditions) => conditions.close())
  }

  or(): this {
    return this.apply([], [], (conditions) => conditions.or())
  }

  /** Conditions are joined so unless told otherwise. */
  and(): this {
    return this
  }

  orderByAsc(name: string): this {
    return this.apply([field], [name], (conditions) => conditions.orderBy(name, 'ASC'))
  }

  orderByDesc(name: string): this {
    return this.apply([field], [name], (conditions) => conditions.orderBy(name, 'DESC'))
  }

  groupBy(names: string[]): this {
    return this.apply([v.array(field)], [names], (conditions) => conditions.groupBy(names))
  }

  indexedBy(name: string): this {
    return this.apply([field], [name], (conditions) => (conditions.index = name))
  }

  distinct(): this {
    return this.apply([], [], (conditions) => (conditions.isDistinct = true))
  }

  protected test(name: string, test: string, ...given: unknown[]): this {
    return this.apply([field], [name], (conditions) => conditions.add(name, test, ...given))
  }

  protected match(name: string, operator: string, text: string, before = '', after = ''): this {
    api.parse('like', [field, v.string()], [name, text])
    return this.test(name, `${operator} ?`, before + text + after)
  }

  /** Checks the arguments, and then changes the conditions. */
  protected apply(
    schemas: v.GenericSchema[],
    args: unknown[],
    change: (conditions: Conditions) => unknown,
  ): this {
    api.parse('add', schemas, args)
    change(this.#conditions)
    return this
  }
}
