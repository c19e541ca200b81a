import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { openScheduler } from 'ohkits/scheduler'

import { run, runScript } from '../support/process.js'
import { scratchDir } from '../support/scratch.js'

const USER_VERSION_OFFSET = 60

async function fileWithJobs(t) {
  const file = path.join(scratchDir(t), 'jobs.db')
  const jobs = await openScheduler({ path: file })
  await Promise.all(
    Array.from({ length: 300 }, async () => jobs.add({ every: 1000, payload: 'x'.repeat(99) })),
  )
  await jobs.close()
  return file
}

test('a second process is refused the file', async (t) => {
  const file = await fileWithJobs(t)
  const jobs = await openScheduler({ path: file })
  const { stderr } = await runScript(
    `import { openScheduler } from 'ohkits/scheduler'; await openScheduler({ path: ${JSON.stringify(file)} })`,
  )
  await jobs.close()
  t.regex(stderr, /Cannot open .*jobs\.db: .*another/)
})

for (const [name, spoil, message] of [
  ['cut short', (bytes) => bytes.subarray(0, 100), /damaged/],
  ['with a page of noise', (bytes) => bytes.fill(0xab, 4096, 3 * 4096), /damaged/],
  ['of another kind', () => Buffer.from('shopping list\n'.repeat(99)), /damaged|not a/],
  [
    'of a newer format',
    (bytes) => bytes.fill(9, USER_VERSION_OFFSET + 3, USER_VERSION_OFFSET + 4),
    /format 9/,
  ],
]) {
  test(`a file ${name} is reported, and left as it is`, async (t) => {
    const file = await fileWithJobs(t)
    const spoiled = spoil(readFileSync(file))
    writeFileSync(file, spoiled)
    await t.throwsAsync(openScheduler({ path: file }), { message })
    t.true(readFileSync(file).equals(spoiled))
  })
}

const onPosix = process.platform === 'win32' ? test.skip : test

onPosix('on a full disk an add rejects, and every earlier job is kept', async (t) => {
  const file = path.join(scratchDir(t), 'jobs.db')
  const script = `import { openScheduler } from 'ohkits/scheduler'
    const jobs = await openScheduler({ path: process.argv[1] })
    let added = 0
    try { for (;; added++) await jobs.add({ every: 1000, payload: 'x'.repeat(9999) }) }
    catch ({ message }) { console.log(JSON.stringify({ added, message })) }`
  // A limit on the size of files fails writes as a full disk does.
  const limited = ['-c', 'trap "" XFSZ; ulimit -f 1024; exec "$@"', 'sh', process.execPath]
  const { added, message } = JSON.parse(
    (await run('sh', [...limited, '--input-type=module', '--eval', script, file])).stdout,
  )
  t.regex(message, /^Cannot write .*jobs\.db/)
  const jobs = await openScheduler({ path: file })
  t.true(added > 0)
  t.is((await jobs.list()).length, added)
  await jobs.close()
})
