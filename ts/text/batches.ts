import { availableParallelism } from 'node:os'

import type { Binding } from '../addon/index.js'
import { type Token, TOKEN_WIDTH, unpackTokens } from './unpack.js'

/** Enough text to hide the cost of a hand-over, yet unpacked in about a millisecond. */
const BATCH_LENGTH = 16_384

/** Leaves one of libuv's four threads for files and DNS. */
const MAX_THREADS = 3

interface Batch {
  firstIndex: number
  texts: string[]
}

function* batchesOf(texts: readonly string[]): Generator<Batch> {
  let firstIndex = 0
  let length = 0
  for (let next = 1; next <= texts.length; next++) {
    length += (texts[next - 1] as string).length
    if (length < BATCH_LENGTH && next < texts.length) continue
    yield { firstIndex, texts: texts.slice(firstIndex, next) }
    firstIndex = next
    length = 0
  }
}

/** Tags on the thread pool, while this thread builds the tokens of the batches already done. */
export async function tagInBatches(
  tagger: Binding.NativeTagger,
  texts: readonly string[],
  granularity: number,
): Promise<Token[][]> {
  const results = new Array<Token[]>(texts.length)
  const queue = batchesOf(texts)

  async function drain(): Promise<void> {
    for (const batch of queue) {
      const lengths = new Uint32Array(batch.texts.map((text) => text.length))
      const packed = await tagger.tagBatch(batch.texts.join(''), lengths, granularity)
      let from = 0
      batch.texts.forEach((text, index) => {
        const count = packed[from++] as number
        results[batch.firstIndex + index] = unpackTokens(text, packed, count, from)
        from += count * TOKEN_WIDTH
      })
    }
  }

  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_THREADS) }, drain))
  return results
}
