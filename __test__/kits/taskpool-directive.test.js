import test from 'ava'
import { taskpool } from 'ohkits/ArkTS'

test("only a function's own directive makes it concurrent", (t) => {
  function destructures({ limit } = { limit: 1 }) {
    'use concurrent'
    return limit
  }
  function holdsOne() {
    return function inner() {
      'use concurrent'
    }
  }
  function quotesOne() {
    return "{ 'use concurrent' }"
  }
  const arrow = () => {
    'use concurrent'
  }
  t.deepEqual(
    [destructures, arrow, holdsOne, quotesOne].map((work) => taskpool.isConcurrent(work)),
    [true, true, false, false],
  )
})
