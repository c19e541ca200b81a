import * as v from 'valibot'

import { parameterError } from '../../../device/business-error.js'
import { Conditions } from '../../../system/database/conditions.js'
import { Predicates } from '../predicates.js'
import { failure, stringCoded } from '../../../system/database/errors.js'

/** An app's own conditions. As on the platform, a field may be any expression. */
export class RdbPredicates extends Predicates {
  readonly #table: string

  constructor(table: string) {
    if (typeof table !== 'string' || table === '')
      throw stringCoded(parameterError('RdbPredicates needs the name of a table.'))
    super(new Conditions((name) => name))
    this.#table = table
  }

  /** @internal */
  get table(): string {
    return this.#table
  }

  notContains(name: string, text: string): this {
    return this.match(name, 'NOT LIKE', text, '%', '%')
  }

  notLike(name: string, pattern: string): this {
    return this.match(name, 'NOT LIKE', pattern)
  }

  /** One too many makes the query fail, not this call. */
  override endWrap(): this {
    return this.apply([], [], (conditions) => conditions.close())
  }

  /** With two numbers, the first is the offset. */
  limitAs(first: number, second?: number): this {
    const range = second === undefined ? { limit: first } : { offset: first, limit: second }
    return this.apply([v.number(), v.optional(v.number())], [first, second], (conditions) =>
      conditions.slice(range),
    )
  }

  offsetAs(offset: number): this {
    return this.apply([v.number()], [offset], (conditions) => conditions.slice({ offset }))
  }

  having(sql: string, args: unknown[] = []): this {
    return this.apply(
      [v.nullish(v.string()), v.nullish(v.array(v.unknown()))],
      [sql, args],
      (conditions) => {
        if (!sql || !conditions.isGrouped)
          throw failure(
            'invalidArguments',
            'Invalid arguments. having needs a condition, and groupBy before it.',
          )
        conditions.having({ sql, args: args ?? [] })
      },
    )
  }
}
