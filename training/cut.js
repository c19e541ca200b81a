// Prints each line of standard input as ohkits' words, with spaces between them.

import { createInterface } from 'node:readline'
import { Tagger } from 'ohkits/text'

const tagger = new Tagger()
for await (const line of createInterface({ input: process.stdin })) {
  console.log(tagger.cut(line).join(' '))
}
