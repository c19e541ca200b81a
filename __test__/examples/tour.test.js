import test from 'ava'

import { run } from '../support/process.js'

const tour = async (...args) => run(process.execPath, ['examples/tour/main.js', ...args])

test('the tour finds speech, tags the sentence and shows the notification', async (t) => {
  const { stdout } = await tour()
  t.regex(stdout, /Speech +\d+ to \d+ ms/)
  t.regex(stdout, /电影\/n/)
  t.regex(stdout, /Notification .* 15:00:00 .*一起看电影/)
})

test('the tour names a file that it cannot read', async (t) => {
  const { code, stderr } = await tour('absent.wav')
  t.is(code, 1)
  t.regex(stderr, /absent\.wav/)
})
