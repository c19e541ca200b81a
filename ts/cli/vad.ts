import type { Command } from 'commander'

import { DEFAULT_PAD_MS, duration as padding } from '../audio/vad-detector.js'
import { detectSpeech, type SpeechSegment } from '../audio/vad.js'
import { numberOption, readWav } from './audio-input.js'
import { print, STANDARD_STREAM } from './io.js'

interface Options {
  pad: number
  json?: boolean
}

export function defineVad(program: Command): void {
  program
    .command('vad')
    .description('find the speech in a WAV file, and print each start and end in seconds')
    .argument('[input]', 'a WAV file, or - for standard input', STANDARD_STREAM)
    .option(
      '--pad <ms>',
      'how much to keep around the speech',
      numberOption(padding),
      DEFAULT_PAD_MS,
    )
    .option('--json', 'print a JSON array of { startMs, endMs }')
    .action(async (input: string, { pad, json }: Options) => {
      const { samples, sampleRate, channels } = await readWav(input)
      const segments = detectSpeech(samples, { sampleRate, channels, padMs: pad })
      await print(json ? `${JSON.stringify(segments)}\n` : segments.map(toLine).join(''))
    })
}

function toLine({ startMs, endMs }: SpeechSegment): string {
  return `${(startMs / 1000).toFixed(3)}\t${(endMs / 1000).toFixed(3)}\n`
}
