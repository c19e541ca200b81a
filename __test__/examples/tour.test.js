import test from 'ava'

import { run } from '../support/process.js'

const tour = async (...args) => run(process.execPath, ['examples/tour/main.js', ...args])

test('the tour finds speech, tags the sentence and shows the notification', async (t) => {
  const { stdout } = await tour()
  t.regex(stdout, /Speech +\d+ to \d+ ms/)
  t.regex(stdout, /电影\/n/)
  t.regex(stdout, /Notification .* 15:00:00 .*一起看电影/)
})

test('the tour turns a sentence into a reminder that repeats', async (t) => {
  const { stdout } = await tour('examples/tour/sample.wav', '每周一三五晚上七点去跑步')
  const days = [...stdout.matchAll(/Notification +(\S+) 19:00:00 .*去跑步/g)]
  t.deepEqual(days.map(([, date]) => new Date(date).getUTCDay()).sort(), [1, 3, 5])
})

test('the tour names a file that it cannot read', async (t) => {
  const { code, stderr } = await tour('absent.wav')
  t.is(code, 1)
  t.regex(stderr, /absent\.wav/)
})
