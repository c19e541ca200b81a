import { readFileSync } from 'node:fs'
import test from 'ava'

import { damage, ids, jobFile, openFile } from '../support/job-files.js'
import { runCli } from '../support/process.js'
import { until } from '../support/until.js'

async function fileOfThree(t) {
  const file = jobFile(t)
  const { jobs } = await openFile(t, file)
  await Promise.all([
    jobs.add({ id: 'job-a', at: 1, payload: 'first' }),
    jobs.add({ id: 'job-b', at: 2, payload: { sum: 1500 }, retry: { attempts: 7 } }),
    jobs.add({ id: 'job-c', at: 3, payload: 'last' }),
  ])
  await jobs.close()
  return file
}

async function drain(jobs) {
  const ran = []
  jobs.run(({ id }) => ran.push(id), { concurrency: 3 })
  await until(async () => {
    const { pending, running } = await jobs.counts()
    return pending + running === 0
  })
  return ran
}

for (const [name, text, damaged] of [
  ['a payload that is not UTF-8', '{"sum"', '{"s\xffm"'],
  ['a payload that is not JSON', '{"sum"', '["sum"'],
  ['a payload that still parses', ':1500', ':9500'],
  ['rules that are not UTF-8', '"attempts":7', '"attempts":\x80'],
  ['rules that are not JSON', '"attempts":7', '"attempts";7'],
  ['rules that still parse', '"attempts":7', '"attempts":1'],
  ['an id that is not UTF-8', 'job-b', 'job-\xc3'],
  ['an id that reads well', 'job-b', 'job-z'],
  ["an id that becomes another job's", 'job-b', 'job-c'],
]) {
  for (const isListed of [false, true]) {
    test(`${name} is set aside when ${isListed ? 'listed' : 'due'}, and the others run`, async (t) => {
      const file = await fileOfThree(t)
      damage(file, text, damaged)
      const { jobs, errors } = await openFile(t, file)
      if (isListed) t.deepEqual(ids(await jobs.list()), ['job-a', 'job-c'])
      t.deepEqual(await drain(jobs), ['job-a', 'job-c'])
      const failure = {
        id: 'job-b',
        payload: undefined,
        error: 'The stored job "job-b" is damaged',
      }
      t.like(await jobs.failed(), [failure])
      t.deepEqual(errors, [`${failure.error}, in ${file}`])
      t.true(await jobs.cancel('job-b'))
    })
  }
}

test('a job whose id is damaged only in the index runs, once', async (t) => {
  const file = await fileOfThree(t)
  damage(file, 'job-b', 'job-z', -1)
  const { jobs, errors } = await openFile(t, file)
  t.deepEqual(await drain(jobs), ['job-a', 'job-b', 'job-c'])
  t.deepEqual(errors, [])
})

test('a damaged failure is named, and listed without its payload', async (t) => {
  const file = jobFile(t)
  const first = (await openFile(t, file)).jobs
  await first.add({ id: 'sent', at: 1, payload: 1234567, retry: { attempts: 1 } })
  first.run(async () => Promise.reject(new Error('refused')))
  await new Promise((resolve) => first.on('failed', resolve))
  await first.close()
  damage(file, '1234567', '1234568', -1)
  const { jobs, errors } = await openFile(t, file)
  t.like(await jobs.failed(), [{ id: 'sent', payload: undefined }])
  t.deepEqual(errors, [`The stored job "sent" is damaged, in ${file}`])
})

test('the command lists around a damaged job, and changes nothing', async (t) => {
  const file = await fileOfThree(t)
  damage(file, ':1500', ':9500')
  const before = readFileSync(file)
  const { stdout, stderr } = await runCli(['jobs', 'list', file])
  t.deepEqual(stdout.match(/job-./g), ['job-a', 'job-c'])
  t.regex(stderr, /"job-b" is damaged/)
  t.true(readFileSync(file).equals(before))
})
