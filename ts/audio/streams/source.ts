import { addon } from '../../addon/index.js'
import { PcmDecoder, type PcmSpec } from '../pcm.js'
import type { AudioClip } from '../wav.js'

/**
 * Decodes a WAV file, or headerless PCM if `raw` describes it, from bytes that are split anywhere.
 * Each clip holds one or more whole frames.
 * @internal
 */
export async function* readAudio(
  chunks: AsyncIterable<Uint8Array>,
  raw?: PcmSpec,
): AsyncGenerator<AudioClip> {
  if (raw) {
    const decoder = new PcmDecoder(raw.format, raw.channels)
    for await (const chunk of chunks) {
      const samples = decoder.push(chunk)
      if (samples.length > 0) yield { sampleRate: raw.sampleRate, channels: raw.channels, samples }
    }
    if (decoder.spareBytes > 0) throw new Error('the audio ends partway through a frame')
    return
  }

  const reader = new (addon().WavReader)()
  for await (const chunk of chunks) {
    const samples = reader.push(chunk)
    if (samples.length === 0) continue
    const { sampleRate, channels } = reader.finish()
    yield { sampleRate, channels, samples }
  }
  reader.finish()
}
