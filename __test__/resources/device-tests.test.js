import test from 'ava'

import { runCli } from '../support/process.js'
import { writeProject } from '../support/project.js'
import { strings } from '../support/resources.js'

for (const [module, ownCodeSees] of [
  ['entry', 'entry'],
  ['lib', 'tests'],
]) {
  test(`the device tests of ${module} have their resources over its, and show warnings`, async (t) => {
    const cwd = writeProject(t, {
      'entry/oh-package.json5': { dependencies: { lib: 'file:../lib' } },
      'lib/oh-package.json5': { name: 'lib' },
      'lib/src/main/module.json5': { module: { name: 'lib', type: 'har' } },
      ...strings({ base: { a: 'entry', b: 'entry' } }),
      ...strings({ base: { a: 'lib', b: 'lib' } }, 'lib/src/main/resources'),
      ...strings({ base: { a: 'tests' } }, `${module}/src/ohosTest/resources`),
      [`${module}/src/main/ets/Own.ets`]: "export const own = $r('app.string.a')",
      [`${module}/src/ohosTest/module.json5`]: { module: { name: 'tests', type: 'feature' } },
      [`${module}/src/ohosTest/ets/test/List.test.ets`]: `
        import { describe, expect, it } from '@ohos/hypium'
        import { own } from '../../../main/ets/Own'
        export default function () {
          describe('resources', () => it('are read', 0, () => {
            const read = (resource: Resource) => getContext().resourceManager.getStringSync(resource)
            expect(read($r('app.string.a'))).assertEqual('tests')
            expect(read($r('app.string.b'))).assertEqual('${module}')
            expect(read(own)).assertEqual('${ownCodeSees}')
            expect(getContext().resourceManager.getStringByNameSync('a')).assertEqual('tests')
            $r('app.string.gone')
          }))
        }`,
    })
    const { code, stdout, stderr } = await runCli(['test'], { cwd })
    t.is(code, 0, stdout + stderr)
    t.regex(stdout + stderr, /there is no resource app\.string\.gone/)
  })
}
