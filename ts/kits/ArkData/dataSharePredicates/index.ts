import * as v from 'valibot'

import { Conditions } from '../../../system/database/conditions.js'
import { Predicates } from '../predicates.js'

export * as default from './index.js'

/** In backticks, a name that is no column is an error. In double quotes it would be taken for text. */
const asColumn = (name: string) => `\`${name.replaceAll('`', '``')}\``

/** These come from other apps, so a field is only ever a column's name, and never SQL. */
export class DataSharePredicates extends Predicates {
  constructor() {
    super(new Conditions(asColumn))
  }

  /** @internal For another app, which must not see later changes. */
  copy(): DataSharePredicates {
    const copy = new DataSharePredicates()
    copy.conditions.take(this.conditions)
    return copy
  }

  unlike(name: string, pattern: string): this {
    return this.match(name, 'NOT LIKE', pattern)
  }

  limit(limit: number, offset: number): this {
    return this.apply([v.number(), v.number()], [limit, offset], (conditions) =>
      conditions.slice({ limit, offset }),
    )
  }
}
