import test from 'ava'

import { run, runCli } from '../support/process.js'

for (const [name, args, summary] of [
  ['the alarm app passes its tests', ['test', 'examples/alarm'], /3 passed, 0 failed/],
  ['the alarm app has no lint', ['lint', 'examples/alarm'], /0 errors, 0 warnings/],
  ['the news app passes its tests', ['test', 'examples/news'], /4 passed, 0 failed/],
  [
    'the client and its service pass their tests',
    [
      'test',
      'examples/service/client',
      '--with',
      'examples/service/server',
      '--device-type',
      '2in1',
    ],
    /3 passed, 0 failed/,
  ],
]) {
  test(name, async (t) => t.regex((await runCli(args)).stdout, summary))
}

test('the chat app passes its tests', async (t) => {
  const { code, stdout } = await run(process.execPath, ['examples/chat/chat.test.js'])
  t.is(code, 0, stdout)
  t.regex(stdout, /pass 5/)
})
