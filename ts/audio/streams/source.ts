import type { PcmSpec } from '../pcm.js'
import type { AudioClip } from '../wav.js'
import { AudioDecoder } from './decoder.js'

/**
 * Decodes a WAV file, or headerless PCM if `raw` describes it, from bytes that are split anywhere.
 * Each clip holds one or more whole frames. As with `decodeWav` and `decodePcm`, a WAV file that
 * was cut short gives the frames it has, and PCM that ends partway through a frame is an error.
 * @internal
 */
export async function* readAudio(
  chunks: AsyncIterable<Uint8Array>,
  raw?: PcmSpec,
): AsyncGenerator<AudioClip> {
  const decoder = new AudioDecoder(raw ? { raw } : { onTruncated: () => {} })
  for await (const chunk of chunks) {
    const clip = decoder.push(chunk)
    if (clip) yield clip
  }
  decoder.finish()
}
