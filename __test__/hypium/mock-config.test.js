import test from 'ava'

import { MAIN } from '../support/project.js'
import { runSuite, suite } from '../support/suite.js'

const CONFIG = 'entry/src/mock/mock-config.json5'

const FILES = {
  'entry/oh-package.json5': { dependencies: { money: 'file:../money', absent: '1.0.0' } },
  'money/oh-package.json5': { name: 'money', main: 'Index.ets' },
  'money/Index.ets': "export const currency = 'real'",
  [`${MAIN}/ets/common/calc.ets`]: `export const add = (a: number, b: number) => a + b
    export const zero = 0
    export const one = 1`,
  [`${MAIN}/ets/Uses.ets`]: `import http from '@ohos.net.http'
    import { deviceInfo } from '@kit.BasicServicesKit'
    import native from 'libentry.so'
    import { currency } from 'money'
    import { answer } from 'absent'
    import * as calc from './common/calc'
    export const seen = () => [
      http.createHttp(), deviceInfo.brand, native.hash(), currency, answer, calc.add(1, 2), calc.zero, calc.one,
    ]`,
  'entry/src/mock/http.mock.ets': "export default { createHttp: () => 'http' }",
  'entry/src/mock/info.mock.ets': `import deviceInfo from '@ohos.deviceInfo'
    export default { brand: 'a ' + deviceInfo.deviceType }`,
  'entry/src/mock/native.mock.ets': "export default { hash: () => 'native' }",
  'entry/src/mock/money.mock.ets': `import { currency as real } from 'money'
    export const currency = 'not ' + real`,
  'entry/src/mock/absent.mock.ets': 'export const answer = 42',
  'entry/src/mock/calc.mock.ets': `import { add as real } from '../main/ets/common/calc'
    export { zero } from '../main/ets/common/calc'
    export const add = (a: number, b: number) => real(a, b) * 10`,
}

test('mock-config.json5 replaces each kind of module, in device and local tests', async (t) => {
  const source = (main) =>
    suite(
      `it('sees mocks', 0, () => expect(seen()).assertDeepEquals(
        ['http', 'a phone', 'native', 'not real', 42, 30, 0, undefined]))`,
      `import { seen } from '${main}/ets/Uses'`,
    )
  const { report, stdout } = await runSuite(t, source('../../../main'), [], {
    ...FILES,
    'entry/src/test/List.test.ets': source('../main'),
    [CONFIG]: {
      '@ohos.net.http': { source: 'src/mock/http.mock.ets' },
      '@ohos.deviceInfo': { source: 'src/mock/info.mock.ets' },
      'libentry.so': { source: 'src/mock/native.mock.ets' },
      money: { source: 'src/mock/money.mock.ets' },
      absent: { source: 'src/mock/absent.mock.ets' },
      'common/calc.ets': { source: 'src\\mock\\calc.mock.ets' },
    },
  })
  t.like(report, { passed: 2, failed: 0 }, stdout)
})

test('setMockList replaces the list for what is imported afterwards', async (t) => {
  const { report, stdout } = await runSuite(
    t,
    suite(
      `const use = (list) => abilityDelegatorRegistry.getAbilityDelegator().setMockList(list)
      it('sets', 0, async () => {
        use({ '@ohos:net.http': 'src/mock/http.mock', 'libentry.so': 'src/mock/none' })
        expect((await import('@ohos.net.http')).default.createHttp()).assertEqual('http')
        expect((await import('money')).currency).assertEqual('real')
      })
      it('names a missing source', 0, () => import('libentry.so'))
      it('takes only text', 0, () => use({ money: 1 }))`,
      "import { abilityDelegatorRegistry } from '@kit.TestKit'",
    ),
    [],
    { ...FILES, [CONFIG]: { money: { source: 'src/mock/money.mock.ets' } } },
  )
  t.is(report.cases[0].status, 'passed', stdout)
  t.regex(report.cases[1].message, /the mock of libentry\.so, src\/mock\/none, is not a file/)
  t.regex(report.cases[2].message, /401/)
})

for (const [fault, config, wanted] of [
  ['a source that is not there', "{\n'a': {\nsource: 'src/mock/b.ets' } }", /:3: the source src/],
  ['no source', "{\n'a': { path: 'b' } }", /:2: .*source/],
  ['an entry that is text', "{\n'a': 'src/mock/b.ets' }", /:2: a/],
  ['a list', '[]', /:1: Expected an object/],
  ['bad syntax', "{\n\n'a' }", /:3: invalid character/],
]) {
  test(`${fault} in mock-config.json5 is reported with its line`, async (t) => {
    const { report } = await runSuite(t, suite("it('a', 0, () => {})"), [], { [CONFIG]: config })
    t.like(report, { passed: 0, failed: 1 })
    t.regex(report.cases[0].message, new RegExp(`mock-config\\.json5${wanted.source}`))
  })
}
