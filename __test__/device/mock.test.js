import test from 'ava'

import { failureCode, testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'

const PROBE = `${MAIN}/ets/Probe.ets`

async function load(t, source, mocks, files) {
  const device = await testDevice(t)
  for (const [specifier, exports] of Object.entries(mocks)) device.mock(specifier, exports)
  const app = await device.install(writeProject(t, { [PROBE]: source, ...files }))
  return { device, app, ...app.import(PROBE) }
}

test('a native library is mocked for every form of import', async (t) => {
  const { sums, later } = await load(
    t,
    `import main from 'libentry.so'
    import * as all from 'libentry.so'
    import { add } from 'libentry.so'
    export const sums = [main.add(1, 2), all.add(1, 2), add(1, 2)]
    export const later = import('libentry.so').then((library) => library.add(1, 2))`,
    { 'libentry.so': { add: (a, b) => a + b } },
  )
  t.deepEqual([...sums, await later], [3, 3, 3, 3])
})

test('a package that is nowhere to be found can be mocked', async (t) => {
  const { result } = await load(
    t,
    `import axios, { VERSION } from '@ohos/axios'; export const result = [axios(), VERSION]`,
    { '@ohos/axios': { default: () => 'called', VERSION: 2 } },
  )
  t.deepEqual(result, ['called', 2])
})

test('what a mock leaves out stays as it is', async (t) => {
  const { result } = await load(
    t,
    `import deviceInfo from '@ohos.deviceInfo'
    export const result = [deviceInfo.ODID, deviceInfo.deviceType]`,
    { '@ohos.deviceInfo': { ODID: 'mine' } },
  )
  t.deepEqual(result, ['mine', 'phone'])
})

test('a mock belongs to its device, which lists what is still unbuilt', async (t) => {
  const source = `import native from 'libentry.so'; export const call = () => native.add()`
  const mocked = await load(t, source, { 'libentry.so': { add: () => 1 } })
  const plain = await load(t, source, {})
  t.is(await mocked.app.run(mocked.call), 1)
  t.is(await failureCode(async () => plain.app.run(plain.call)), 801)
  t.deepEqual([mocked.device.unbuilt(), plain.device.unbuilt()], [[], ['libentry.so.add']])
})

test('a path or a missing object is refused', async (t) => {
  const device = await testDevice(t)
  t.throws(() => device.mock('./Api', {}), { message: /specifier.*libentry\.so/ })
  t.throws(() => device.mock('libentry.so'), { message: /exports.*Expected an object/ })
})
