import test from 'ava'

import { testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'

const IMPORTS = `import { worker } from '@kit.ArkTS'
import { Counter } from '../Counter'
`

/** Runs `host` in a page, where `job` is a worker with the source `script`. */
async function run(t, host, script) {
  const device = await testDevice(t)
  const app = await device.install(
    writeProject(t, {
      [`${MAIN}/ets/Counter.ets`]:
        '@Sendable export class Counter { count: number = 0; add() { this.count++ } }',
      [`${MAIN}/ets/workers/Job.ets`]: `${IMPORTS}const port = worker.workerPort\n${script}`,
      [`${MAIN}/ets/workers/Echo.ets`]: `${IMPORTS}worker.workerPort.postMessage(worker.workerPort.name)`,
      [`${MAIN}/ets/pages/Index.ets`]: `${IMPORTS}
        const codeOf = (call) => { try { call() } catch (error) { return error.code } }
        const job = new worker.ThreadWorker('entry/ets/workers/Job.ets')
        job.onmessage = ({ data }) => console.info(String(data))
        job.onexit = (code) => console.info('exit ' + code)
        ${host}
        @Entry @Component struct Index { build() { Text('') } }`,
    }),
  )
  await app.launch()
  const after = async (ms) => {
    await device.clock.advance(ms)
    return device.log.entries().map(({ message }) => message)
  }
  return { app, after }
}

test.serial("a worker's timers follow the device's clock, and die with the app", async (t) => {
  const { app, after } = await run(
    t,
    'job.postMessage(Date.now())',
    'port.onmessage = ({ data }) => setInterval(() => port.postMessage(Date.now() - data), 60000)',
  )
  t.deepEqual(await after(59_999), [])
  t.deepEqual(await after(60_001), ['60000', '120000'])
  await app.kill()
  t.deepEqual(await after(600_000), ['60000', '120000'])
})

test.serial('buffers move, what cannot be copied is refused, and close ends it', async (t) => {
  const { after } = await run(
    t,
    `const buffer = new ArrayBuffer(8)
    job.postMessage(buffer, [buffer])
    console.info([buffer.byteLength, codeOf(() => job.postMessage(() => {})), codeOf(() => job.postMessage(1, [2]))].join())
    setTimeout(() => console.info(String(codeOf(() => job.postMessage(1)))), 10)`,
    'port.onmessage = ({ data }) => { port.postMessage(data.byteLength); port.close() }',
  )
  t.deepEqual(await after(10), ['0,10200006,401', '8', 'exit 0', '10200004'])
})

test.serial('an exception ends a worker, unless its host has onAllErrors', async (t) => {
  const script = `port.onmessage = ({ data }) => { throw new Error(data) }`
  const host = (
    handler,
  ) => `job.${handler} = (event) => console.info(event.message + ' ' + event.lineno)
    job.postMessage('bad')`
  t.deepEqual(await (await run(t, host('onerror'), script)).after(1), ['Error: bad 4', 'exit 1'])
  t.deepEqual(await (await run(t, host('onAllErrors'), script)).after(1), ['Error: bad 4'])
})

test.serial("a worker calls its host's registered objects", async (t) => {
  const { after } = await run(
    t,
    `job.registerGlobalCallObject('sums', { add: (a, b) => a + b, later: async () => 1 })`,
    `for (const [name, method] of [['sums', 'add'], ['sums', 'later'], ['other', 'add']]) {
      try { port.postMessage(port.callGlobalCallObjectMethod(name, method, 0, 2, 3)) }
      catch (error) { port.postMessage(error.code) }
    }`,
  )
  t.deepEqual(await after(1), ['5', '10200020', '10200019'])
})

test.serial('a Sendable is shared with a worker', async (t) => {
  const { after } = await run(
    t,
    `const counter = new Counter()
    job.once('message', ({ data }) => console.info([data === counter, counter.count].join()))
    job.on('exit', (code) => console.info('heard ' + code))
    job.onmessage = undefined
    job.postMessageWithSharedSendable(counter)
    setTimeout(() => job.terminate(), 1)`,
    'port.onmessage = ({ data }) => { data.add(); port.postMessageWithSharedSendable(data) }',
  )
  t.deepEqual(await after(1), ['true,1', 'exit 0', 'heard 0'])
})

test.serial('workers nest, by each form of path', async (t) => {
  const paths = [
    './Echo.ets',
    '@entry/ets/workers/Echo.ets',
    '@bundle:com.example.app/entry/ets/workers/Echo',
    'workers/Echo.js',
  ]
  const { after } = await run(
    t,
    `console.info(String(codeOf(() => new worker.ThreadWorker('entry/ets/workers/Absent.ets'))))`,
    `for (const name of ${JSON.stringify(paths)})
      new worker.ThreadWorker(name, { name }).onmessage = ({ data }) => port.postMessage(data)`,
  )
  t.deepEqual((await after(1)).toSorted(), ['10200007', ...paths].toSorted())
})
