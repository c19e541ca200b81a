export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'gb18030'] as const

export type Encoding = (typeof ENCODINGS)[number]

const BYTE_ORDER_MARKS: [Encoding, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['gb18030', [0x84, 0x31, 0x95, 0x33]],
]

const SAMPLE_BYTES = 65_536

/** What Chinese text is made of besides ASCII. A wrong decoding scatters outside it. */
const USUAL =
  /[\u00b7\u2010-\u27bf\u3000-\u303f\u4e00-\u9fa5\uff01-\uffe5\u{1f000}-\u{1faff}]|\ufe0f/gu
const NOT_PLAIN_ASCII = /[^\t\n\r -~]/gu
const LEAST_USUAL_SHARE = 0.8

function usualShare(sample: Uint8Array, encoding: Encoding): number {
  const text = new TextDecoder(encoding).decode(sample, { stream: true })
  const others = text.match(NOT_PLAIN_ASCII)?.length ?? 0
  return others === 0 ? 1 : (text.match(USUAL)?.length ?? 0) / others
}

function isTextIn(encoding: Encoding, sample: Uint8Array): boolean {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(sample, { stream: true })
    return !text.includes('\0')
  } catch {
    return false
  }
}

/** Nothing but ASCII and the byte pairs of GB 2312, as damaged UTF-8 hardly ever is. */
const GB2312_BYTES = /^(?:[^\x80-\xff]|[\xa1-\xf7][\xa1-\xfe])*$/

/** A byte that lands inside a character spoils all of that character's bytes. */
const MOST_SPOILT_BY_ONE_BYTE = 5

/** Whether the bytes are better explained as UTF-8 with a little damage than as GB18030. */
function isDamagedUtf8(sample: Uint8Array): boolean {
  if (sample.includes(0) || GB2312_BYTES.test(Buffer.from(sample).toString('latin1'))) return false
  const text = new TextDecoder('utf-8').decode(sample, { stream: true })
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0
  const spoilt = count(/\ufffd/g)
  if (spoilt === 1) return true
  if (spoilt <= MOST_SPOILT_BY_ONE_BYTE && !isTextIn('gb18030', sample)) return true
  // One GB18030 character in five is by chance a UTF-8 one of two bytes, so those say little.
  const evidence = 1.5 * count(/[\u0800-\ufffc]/g) + 0.25 * count(/[\u0080-\u07ff]/g)
  return evidence >= spoilt
}

/** Whether the bytes read the same in UTF-8 and GB18030, and cannot be UTF-16 with line breaks. */
export function isPlainAscii(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte > 0 && byte < 0x80)
}

/** Tells the encoding from the start of a text: by its mark, else by which decoding makes sense. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))
  if (marked) return marked[0]

  // ASCII tells nothing, so the sample starts where it ends, at an even offset for UTF-16's sake.
  const start =
    Math.max(
      0,
      bytes.findIndex((byte) => byte === 0 || byte >= 0x80),
    ) & ~1
  const sample = bytes.subarray(start, start + SAMPLE_BYTES)
  if (isTextIn('utf-8', sample)) return 'utf-8'

  // UTF-8 stays a candidate, so that a damaged file is reported and not read as something else.
  if (usualShare(sample, 'utf-8') >= LEAST_USUAL_SHARE) return 'utf-8'
  const [best] = (['gb18030', 'utf-16le', 'utf-16be'] as const)
    .map((encoding) => ({ encoding, share: usualShare(sample, encoding) }))
    .filter(({ encoding }) => encoding === 'gb18030' || sample.includes(0) || sample.length >= 16)
    .sort((a, b) => b.share - a.share)
  const likely = best !== undefined && best.share >= LEAST_USUAL_SHARE ? best.encoding : undefined
  if (likely !== undefined && likely !== 'gb18030') return likely
  if (isDamagedUtf8(sample)) return 'utf-8'
  if (likely !== undefined) return likely
  throw new Error('the text is not valid UTF-8, UTF-16 or GB18030; save it as UTF-8')
}
