import { buffer } from 'node:stream/consumers'
import { InvalidArgumentError } from 'commander'
import * as v from 'valibot'

import { decodeWavWithFormat } from '../audio/wav.js'
import { withInput } from './io.js'

/** Reads a WAV file, or standard input. */
export async function readWav(file: string): Promise<ReturnType<typeof decodeWavWithFormat>> {
  return withInput(file, async (chunks) => decodeWavWithFormat(await buffer(chunks)))
}

/** Parses a numeric option by the schema that the library applies to the same value. */
export function numberOption(schema: v.GenericSchema<number>): (text: string) => number {
  return (text) => {
    const result = v.safeParse(schema, text.trim() === '' ? NaN : Number(text))
    if (!result.success) throw new InvalidArgumentError(result.issues[0].message)
    return result.output
  }
}
