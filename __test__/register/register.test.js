import test from 'ava'

import { PLATFORM_MODULES } from '../../dist/kits/modules.js'
import { runScript } from '../support/process.js'

const withRegister = async (source) =>
  runScript(source, { nodeArgs: ['--import', 'ohkits/register'] })

test('kit and module names lead to the same functions as the package', async (t) => {
  const { stdout } = await withRegister(`
    import { hilog } from '@kit.PerformanceAnalysisKit'
    import older from '@ohos.hilog'
    import { hilog as direct } from 'ohkits/PerformanceAnalysisKit'
    console.log(hilog.info === older.info && hilog.info === direct.info)`)
  t.is(stdout, 'true\n')
})

test('every name in the table resolves', async (t) => {
  const imports = Object.keys(PLATFORM_MODULES).map((name) => `import '${name}'`)
  t.like(await withRegister(imports.join('\n')), { code: 0, stderr: '' })
})
