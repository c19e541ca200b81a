import { writeFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { Tagger } from 'ohkits/text'

import { runCli } from '../support/process.js'
import { scratchDir } from '../support/scratch.js'

test('tags standard input line by line', async (t) => {
  const result = await runCli(['tag'], { input: '明天 开会\r\n\r\n电影' })
  t.like(result, { code: 0, stdout: '明天/t 开会/v\n\n电影/n\n', stderr: '' })
})

test('--json prints the tokens of each line', async (t) => {
  const lines = ['明天 开会', '', '"😂"']
  const { stdout } = await runCli(['tag', '--json'], { input: lines.join('\n') })
  const printed = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
  t.deepEqual(printed, await new Tagger().tagMany(lines))
})

test('reads files in order, with a dictionary', async (t) => {
  const [text, dict] = ['text', 'dict'].map((name) => path.join(scratchDir(t), name))
  writeFileSync(text, '鸿蒙座舱')
  writeFileSync(dict, '鸿蒙座舱 ne')
  const result = await runCli(['tag', '--dict', dict, text, '-'], { input: '明天' })
  t.like(result, { code: 0, stdout: '鸿蒙座舱/ne\n明天/t\n' })
})

test('unreadable input exits 1 and is named', async (t) => {
  const missing = await runCli(['tag', 'missing.txt'])
  t.like(missing, { code: 1, stderr: 'ohkits: missing.txt: no such file or directory\n' })
  const binary = await runCli(['tag'], { input: Buffer.from([0x61, 0xff, 0xff]) })
  t.is(binary.code, 1)
  t.regex(binary.stderr, /standard input: .*not valid/)
})

test('wrong usage exits 2', async (t) => {
  t.like(await runCli(['tag', '--jsno']), { code: 2, stdout: '' })
})
