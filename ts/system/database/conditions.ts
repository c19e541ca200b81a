// The conditions that both kinds of predicates are made of, and the SQL that they stand for.

export interface Sql {
  sql: string
  args: unknown[]
}

/** A name as SQL, whatever it has in it. */
export const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`

/** Builds what follows a table's name. `name` gives each field as SQL. Values are always bound. */
export class Conditions {
  isDistinct = false
  index = ''
  #where = ''
  #args: unknown[] = []
  #joiner = ''
  #depth = 0
  #order: string[] = []
  #groups: string[] = []
  #having: Sql | undefined
  #limit: number | undefined
  #offset: number | undefined

  constructor(private readonly name: (field: string) => string) {}

  get isInBrackets(): boolean {
    return this.#depth > 0
  }

  get isGrouped(): boolean {
    return this.#groups.length > 0
  }

  /** Makes these, while they are empty, the same as `other`. */
  take(other: Conditions): void {
    this.isDistinct = other.isDistinct
    this.index = other.index
    // In brackets, so that what a provider adds narrows all of it, and no `OR` of a consumer's escapes.
    this.#where = other.#where && `(${other.#where})`
    this.#joiner = other.#where && ' AND '
    this.#args = structuredClone(other.#args)
    this.#order = [...other.#order]
    this.#groups = other.#groups
    this.slice({ limit: other.#limit, offset: other.#offset })
  }

  /** `test` follows the field, with a `?` for each value. */
  add(field: string, test: string, ...values: unknown[]): void {
    this.#where += `${this.#joiner}${this.name(field)} ${test}`
    this.#args.push(...values)
    this.#joiner = ' AND '
  }

  among(field: string, operator: 'IN' | 'NOT IN', values: readonly unknown[]): void {
    this.add(field, `${operator} (${values.map(() => '?').join(', ')})`)
    // One by one, since a long list would overflow the stack as arguments.
    for (const value of values) this.#args.push(value)
  }

  open(): void {
    this.#depth++
    this.#where += `${this.#joiner}(`
    this.#joiner = ''
  }

  close(): void {
    this.#depth--
    this.#where += ')'
    this.#joiner = ' AND '
  }

  or(): void {
    this.#joiner &&= ' OR '
  }

  orderBy(field: string, direction: 'ASC' | 'DESC'): void {
    this.#order.push(`${this.name(field)} ${direction}`)
  }

  groupBy(fields: readonly string[]): void {
    this.#groups = fields.map(this.name)
  }

  having(having: Sql): void {
    this.#having = having
  }

  /** A limit that is not positive, or an offset that is negative, is none. */
  slice({ limit, offset }: { limit?: number; offset?: number }): void {
    if (limit !== undefined) this.#limit = limit > 0 ? Math.trunc(limit) : undefined
    if (offset !== undefined) this.#offset = offset >= 0 ? Math.trunc(offset) : undefined
  }

  /** For an update or a delete, which the platform gives only the conditions themselves. */
  where(): Sql {
    return { sql: this.#where && ` WHERE ${this.#where} `, args: [...this.#args] }
  }

  select(table: string, columns: readonly string[]): Sql {
    const where = this.where()
    const clause = (keyword: string, parts: string[]) =>
      parts.length > 0 ? ` ${keyword} ${parts.join(', ')}` : ''
    const isSliced = this.#limit !== undefined || this.#offset !== undefined
    const sql = [
      `SELECT ${this.isDistinct ? 'DISTINCT ' : ''}${columns.join(', ') || '*'} FROM ${table}`,
      this.index && ` INDEXED BY ${this.name(this.index)}`,
      where.sql,
      clause('GROUP BY', this.#groups),
      this.#having ? ` HAVING ${this.#having.sql}` : '',
      clause('ORDER BY', this.#order),
      isSliced ? ` LIMIT ${this.#limit ?? -1} OFFSET ${this.#offset ?? 0}` : '',
    ]
    return { sql: sql.join(''), args: [...where.args, ...(this.#having?.args ?? [])] }
  }
}
