import { Readable } from 'node:stream'
import test from 'ava'

import { decodeLines } from '../../dist/text/decode.js'

const linesOf = async (chunks) => (await Readable.from(decodeLines(chunks)).toArray()).flat()

test('lines do not depend on where chunks break', async (t) => {
  const bytes = Buffer.from('\uFEFF明天\r\n\r\n😂\r开会\n好')
  for (let size = 1; size <= bytes.length; size++) {
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
      bytes.subarray(index * size, (index + 1) * size),
    )
    t.deepEqual(await linesOf(chunks), ['明天', '', '😂', '开会', '好'])
  }
})

test('an endless line is refused', async (t) => {
  const chunks = Array(17).fill(Buffer.alloc(2 ** 20, 'a'))
  await t.throwsAsync(linesOf(chunks), { message: /a line is longer than/ })
})
