import { readFileSync } from 'node:fs'
import test from 'ava'
import { detectSpeech } from 'ohkits/audio'

import { speech, SPEECH_FILE } from '../audio/signals.js'
import { runCli } from '../support/process.js'

test('prints a line for each segment', async (t) => {
  const { stdout } = await runCli(['vad', SPEECH_FILE])
  t.regex(stdout, /^0\.\d{3}\t1\.\d{3}\n$/)
})

test('reads standard input and prints JSON', async (t) => {
  const input = readFileSync(SPEECH_FILE)
  const { stdout } = await runCli(['vad', '-', '--json', '--pad', '0'], { input })
  t.deepEqual(JSON.parse(stdout), detectSpeech(speech(), { sampleRate: 16000, padMs: 0 }))
})

test('a missing file exits with 1, and wrong usage with 2', async (t) => {
  const stderr = 'ohkits: missing.wav: no such file or directory\n'
  t.like(await runCli(['vad', 'missing.wav']), { code: 1, stderr })
  t.like(await runCli(['vad', SPEECH_FILE, '--pad', '-1']), { code: 2 })
})
