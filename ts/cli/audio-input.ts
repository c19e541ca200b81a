import { InvalidArgumentError, Option, type Command } from 'commander'
import * as v from 'valibot'

import { channelCount, sampleRate } from '../audio/arguments.js'
import { SAMPLE_FORMATS, type PcmSpec, type SampleFormat } from '../audio/pcm.js'

interface RawOptions {
  rawRate?: number
  rawChannels?: number
  rawFormat?: SampleFormat
}

/** Adds the flags that describe an input of headerless PCM. */
export function addRawOptions(command: Command): Command {
  return command
    .option('--raw-rate <hz>', 'read headerless PCM at this rate', numberOption(sampleRate))
    .option('--raw-channels <count>', 'its channels (default: 1)', numberOption(channelCount))
    .addOption(
      new Option('--raw-format <format>', 'its samples (default: s16)').choices(SAMPLE_FORMATS),
    )
}

/** The headerless PCM that those flags describe, or nothing if the input is WAV. */
export function rawSpec(command: Command): PcmSpec | undefined {
  const { rawRate, rawChannels, rawFormat } = command.opts<RawOptions>()
  if (rawRate !== undefined) {
    return { sampleRate: rawRate, channels: rawChannels ?? 1, format: rawFormat ?? 's16' }
  }
  if (rawChannels ?? rawFormat) command.error('error: headerless PCM needs --raw-rate')
  return undefined
}

/** Parses a numeric option by the schema that the library applies to the same value. */
export function numberOption(schema: v.GenericSchema<number>): (text: string) => number {
  return (text) => {
    const result = v.safeParse(schema, text.trim() === '' ? NaN : Number(text))
    if (!result.success) throw new InvalidArgumentError(result.issues[0].message)
    return result.output
  }
}
