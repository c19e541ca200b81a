import { buffer } from 'node:stream/consumers'
import type { Command } from 'commander'

import { decodeLines } from '../text/decode.js'
import { Tagger, type Token } from '../text/index.js'
import { print, STANDARD_STREAM, withInput } from './io.js'

interface Options {
  json?: boolean
  dict?: string[]
}

function asPairs(tokens: Token[]): string {
  const visible = tokens.filter(({ word }) => word.trim() !== '')
  return visible.map(({ word, tag }) => `${word}/${tag}`).join(' ')
}

async function tagFiles(files: string[], { json = false, dict = [] }: Options): Promise<void> {
  const tagger = new Tagger()
  for (const file of dict) {
    await withInput(file, async (chunks) => {
      tagger.loadDict(await buffer(chunks))
    })
  }

  const format = json ? JSON.stringify : asPairs
  for (const file of files.length > 0 ? files : [STANDARD_STREAM]) {
    await withInput(file, async (chunks) => {
      for await (const lines of decodeLines(chunks)) {
        await print(lines.map((line) => `${format(tagger.tag(line))}\n`).join(''))
      }
    })
  }
}

export function defineTag(program: Command): void {
  program
    .command('tag')
    .description('split Chinese text into words and tag their parts of speech, line by line')
    .argument('[files...]', 'text files; none or "-" reads standard input')
    .option('--json', 'print each line as a JSON array of { word, tag, start, end }')
    .option(
      '--dict <file>',
      'add a dictionary of "word [frequency] [tag]" lines; may be repeated',
      (file: string, earlier: string[] | undefined) => [...(earlier ?? []), file],
    )
    .addHelpText('after', '\nExample:\n  echo 明天一起看电影 | ohkits tag')
    .action(tagFiles)
}
