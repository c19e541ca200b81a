import { runSuite } from './suite.js'

const IMPORTS = `import * as hamock from '@ohos/hamock'
import {
  afterAll, afterEach, afterEachIt, afterItSpecified, ArgumentMatchers as A, beforeAll, beforeEach,
  beforeEachIt, beforeItSpecified, describe, expect, Hypium, it, Level, MockKit, SkipError,
  SysTestKit, when, xdescribe, xit,
} from '@ohos/hypium'
`

/** Runs a test file that has all of hypium in scope, in a project that pins `version`. */
export const runHypium = async (t, source, { version, args } = {}) =>
  runSuite(t, IMPORTS + source, args, {
    'oh-package.json5': { devDependencies: version && { '@ohos/hypium': version } },
  })

/**
 * Runs each line of code as a case, after `setUp`. `verdicts` has a line with `true` if it passes,
 * and else with a pattern for its failure.
 */
export async function checkVerdicts(t, verdicts, { setUp = '', version } = {}) {
  const cases = verdicts.map(([code]) => `it('case', 0, async () => { ${setUp}; ${code} })`)
  const source = `export default function () { describe('suite', () => {\n${cases.join('\n')}\n}) }`
  const { report } = await runHypium(t, source, { version })
  t.is(report.cases.length, verdicts.length, report.cases[0].message)
  for (const [at, [code, wanted]] of verdicts.entries()) {
    const { status, message = '' } = report.cases[at]
    t.is(status, wanted === true ? 'passed' : 'failed', `${code}\n${message}`)
    if (wanted !== true) t.regex(message, wanted, code)
  }
}
