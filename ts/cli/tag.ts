import { buffer } from 'node:stream/consumers'
import { type Command, Option } from 'commander'

import { Tagger, type TagOptions, type Token } from '../text/index.js'
import { decodeLines } from '../util/decode.js'
import { type Encoding, ENCODINGS } from '../util/encoding.js'
import { print, STANDARD_STREAM, withInput } from './io.js'
import { withProgress } from './progress.js'

interface Options extends TagOptions {
  json?: boolean
  dict?: string[]
  encoding?: Encoding
}

function asPairs(tokens: Token[]): string {
  const visible = tokens.filter(({ word }) => word.trim() !== '')
  return visible.map(({ word, tag }) => `${word}/${tag}`).join(' ')
}

async function tagFiles(files: string[], options: Options): Promise<void> {
  const { json = false, dict = [], encoding, granularity } = options
  const tagger = new Tagger()
  for (const file of dict) {
    await withInput(file, async (chunks) => tagger.loadDict(await buffer(chunks)))
  }

  const format = json ? JSON.stringify : asPairs
  for (const file of files.length > 0 ? files : [STANDARD_STREAM]) {
    await withInput(file, async (chunks) => {
      for await (const lines of decodeLines(withProgress(file, chunks), encoding)) {
        await print(lines.map((line) => `${format(tagger.tag(line, { granularity }))}\n`).join(''))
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
    .addOption(
      new Option('-g, --granularity <size>', 'how large a token is')
        .choices(['word', 'entity', 'phrase'])
        .default('word'),
    )
    .addOption(
      new Option('--encoding <name>', 'the encoding of the text; detected by default').choices(
        ENCODINGS,
      ),
    )
    .option(
      '--dict <file>',
      'add a dictionary of "word [frequency] [tag]" lines; may be repeated',
      (file: string, earlier: string[] | undefined) => [...(earlier ?? []), file],
    )
    .addHelpText('after', '\nExample:\n  echo 明天一起看电影 | ohkits tag')
    .action(tagFiles)
}
