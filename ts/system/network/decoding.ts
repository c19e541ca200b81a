import type { Transform } from 'node:stream'

import { NetworkError } from './errors.js'
import type { Exchange } from './exchange.js'
import { type Answer, headerOf } from './messages.js'

function decoderFor(encoding: string): Transform {
  const zlib = process.getBuiltinModule('node:zlib')
  if (['gzip', 'x-gzip', 'deflate'].includes(encoding)) return zlib.createUnzip()
  if (encoding === 'br') return zlib.createBrotliDecompress()
  throw new Error('it is not a known encoding')
}

async function* decode(body: Answer['body'], encoding: string): AsyncGenerator<Uint8Array> {
  const { pipeline } = process.getBuiltinModule('node:stream')
  try {
    // A failure of either stream comes out of the iteration.
    yield* pipeline(body, decoderFor(encoding), () => undefined)
  } catch (cause) {
    if (cause instanceof NetworkError) throw cause
    const reason = `The body cannot be read as ${encoding}: ${(cause as Error).message}.`
    throw new NetworkError('badEncoding', reason, { cause })
  }
}

/** The body with its Content-Encoding undone. */
export function decoded(exchange: Exchange, answer: Answer): Answer['body'] {
  const encodings = (headerOf(answer, 'content-encoding') ?? '')
    .split(',')
    .map((each) => each.trim().toLowerCase())
    .filter((each) => !['', 'identity', 'none'].includes(each))
  // zlib works on other threads.
  if (encodings.length > 0) exchange.hold()
  return encodings.reduceRight(decode, answer.body)
}
