import test from 'ava'
import { hilog } from 'ohkits/PerformanceAnalysisKit'

import { inApp, START } from '../support/device.js'

for (const [format, args, expected] of [
  ['%{public}s is %{public}d', ['age', 7], 'age is 7'],
  ['%s and %{private}d', ['secret', 1], '<private> and <private>'],
  ['100%% of %{public}s', ['%{public}s'], '100% of %{public}s'],
  ['%{public}s, %{public}s', [['a', 'b']], 'a, b'],
  ['%{public}s, %{public}s', ['only'], 'only, %{public}s'],
  ['%{public}o', [{ a: 1 }], '{ a: 1 }'],
]) {
  test(
    `${format} gives ${expected}`,
    inApp({}, (t, { device }) => {
      hilog.warn(1, 'tag', format, ...args)
      t.like(device.log.entries(), [{ level: 'warn', tag: 'tag', time: START, message: expected }])
    }),
  )
}

test(
  'lines below the minimum level, or outside the domains, are dropped',
  inApp({}, (t, { device }) => {
    hilog.setMinLogLevel(hilog.LogLevel.ERROR)
    hilog.info(0, 'tag', 'quiet')
    hilog.error(0x10000, 'tag', 'lost')
    hilog.error(0, 'tag', 'loud')
    t.deepEqual(
      device.log.entries().map(({ message }) => message),
      ['loud'],
    )
  }),
)
