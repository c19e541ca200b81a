import { once } from 'node:events'
import { request } from 'node:http'
import test from 'ava'

import { printable } from '../../dist/util/terminal.js'
import { testDevice } from '../support/device.js'
import { runCli, runScript, startCli } from '../support/process.js'
import { MAIN, writeProject } from '../support/project.js'
import { scratchDir } from '../support/scratch.js'

const ESC = '\u001b'
const page = (body) => ({
  [`${MAIN}/ets/pages/Index.ets`]: `@Entry @Component struct Index {
    aboutToAppear() { ${body} }
    build() { Text('a') }
  }`,
})

/** Unlike `fetch`, it sends any Host and any path. */
async function statusOf(url, { body, ...options }) {
  const [response] = await once(request(url, options).end(body), 'response')
  return response.resume().statusCode
}

test('controls and reordering marks are escaped, and ordinary text is not', (t) => {
  t.is(printable(`${ESC}[2J\u009b\r\u202e\u0007`), '\\u001b[2J\\u009b\\u000d\\u202e\\u0007')
  t.is(printable('你好\t😀\r\n\n'), '你好\t😀\r\n\n')
})

test("a test's name, failure and log reach the terminal escaped", async (t) => {
  const dir = writeProject(t, {
    'entry/src/test/List.test.ets': `import { describe, it } from '@ohos/hypium'
      export default () => describe('s', () => it('name\\x1b[2J', 0, () => {
        console.info('log\\x1b[2J')
        console.count('count\\x1b[2J')
        throw new Error('error\\x1b[2J')
      }))`,
  })
  const { stdout, stderr } = await runCli(['test', dir, '--log'])
  t.false((stdout + stderr).includes(ESC))
  for (const text of ['name', 'log', 'count', 'error']) t.true(stdout.includes(`${text}\\u001b[2J`))
})

test('hilog on the default device reaches the terminal escaped', async (t) => {
  const { stderr } = await runScript(
    `import { hilog } from 'ohkits/PerformanceAnalysisKit'; hilog.info(0, 'tag', 'a\\x1b[2J')`,
    { env: { OHKITS_HOME: scratchDir(t) } },
  )
  t.true(stderr.endsWith('tag: a\\u001b[2J\n'), stderr)
})

test('ohkits run escapes a notification, and its inspector refuses a bad path', async (t) => {
  const dir = writeProject(
    t,
    page(`import('@ohos.notificationManager').then(({ default: manager }) => manager.publish({
      content: { notificationContentType: 0, normal: { title: 'title\\x1b[2J', text: 'b' } } }))`),
  )
  const cli = startCli(t, ['run', dir, '--allow-all', '--inspect'])
  t.true((await cli.line(/notification.*title/)).includes('title\\u001b[2J'))
  const [url] = /http\S+/.exec(await cli.line(/Inspector/))
  for (const path of ['//', '//:', '//[']) t.is(await statusOf(url, { path }), 400, path)
})

test('the push endpoint refuses a foreign Host and deep nesting', async (t) => {
  const device = await testDevice(t)
  const { url, token } = await device.push.listen()
  const post = async (body, host = new URL(url).host) =>
    statusOf(url, {
      method: 'POST',
      headers: { host, authorization: `Bearer ${token}`, 'push-type': '0' },
      body,
    })
  const withData = (json) => `{"target":{"token":["a"]},"payload":{"notification":
    {"category":"IM","title":"a","body":"b","clickAction":{"actionType":0,"data":{"a":${json}}}}}}`

  t.is(await post(withData('[[1]]'), 'localhost:8080'), 200)
  for (const host of ['example.invalid', 'localhost.example.invalid', '127.0.0.1.invalid:80'])
    t.is(await post(withData('1'), host), 403, host)
  t.is(await post(withData('['.repeat(50_000) + ']'.repeat(50_000))), 400)
  t.is(await post(withData(`${'{"a":'.repeat(30_000)}1${'}'.repeat(30_000)}`)), 400)
})
