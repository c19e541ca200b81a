import { readFileSync } from 'node:fs'
import { Readable } from 'node:stream'
import test from 'ava'
import { DecodeStream, decodeWav, encodeWav } from 'ohkits/audio'

import { seeded } from '../support/random.js'
import { split } from './pieces.js'
import { join, SPEECH_FILE } from './signals.js'

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex')

function chunk(name, body, size = body.length) {
  const header = Buffer.from(`${name}....`)
  header.writeUInt32LE(size, 4)
  return Buffer.concat([header, body, Buffer.alloc(body.length % 2)])
}

const riff = (chunks, size, name = 'RIFF') =>
  chunk(name, Buffer.concat([Buffer.from('WAVE'), ...chunks]), size)

const MONO_S16 = chunk('fmt ', hex('0100 0100 803e0000 007d0000 0200 1000'))
const HALF = chunk('data', hex('0040'))
const LIST = chunk('LIST', Buffer.from('odd'))
const ID3 = Buffer.concat([Buffer.from('ID3'), hex('0300 00 00000102'), Buffer.alloc(130)])
const samplesOf = (file) => [...decodeWav(file).samples]

test('every format round-trips', (t) => {
  const clip = { sampleRate: 44100, channels: 3, samples: Float32Array.of(0.5, -1, 0.25) }
  for (const format of ['u8', 's16', 's24', 's32', 'f32', 'f64']) {
    t.deepEqual(decodeWav(encodeWav(clip, { format })), clip)
  }
})

test('writes the bytes that SoX wrote', (t) => {
  const file = readFileSync(SPEECH_FILE)
  t.true(file.equals(encodeWav(decodeWav(file))))
})

test('reads an extensible header', (t) => {
  const fields = 'feff 0100 803e0000 80bb0000 0300 1800 1600 1800 04000000'
  const format = chunk('fmt ', hex(`${fields} 0100 0000 0000 1000 8000 00aa00389b71`))
  t.deepEqual(samplesOf(riff([format, chunk('data', hex('000040'))])), [0.5])
})

test('skips other chunks and their padding, before and after the audio', (t) => {
  t.deepEqual(samplesOf(riff([LIST, MONO_S16, LIST, HALF, LIST])), [0.5])
  t.deepEqual(samplesOf(riff([MONO_S16, chunk('data', hex('')), LIST])), [])
})

test('skips ID3 tags in front, and the chunks of broadcast files', (t) => {
  const extras = [chunk('JUNK', Buffer.alloc(28)), chunk('bext', Buffer.alloc(603))]
  const file = riff([...extras, MONO_S16, chunk('fact', hex('01000000')), HALF, chunk('id3 ', ID3)])
  t.deepEqual(samplesOf(Buffer.concat([ID3, ID3, file])), [0.5])
})

test('reads to the end when the sizes were never filled in', (t) => {
  for (const size of [0, 0x7ffff000, 0xffffffff]) {
    t.is(samplesOf(riff([MONO_S16, chunk('data', Buffer.alloc(3200), size)], size)).length, 1600)
  }
})

test('reads all the audio when only the RIFF size is true', (t) => {
  for (const size of [0, 2, 1001, 3198, 0xffffffff]) {
    for (const byte of [0, 0x41]) {
      t.is(samplesOf(riff([MONO_S16, chunk('data', Buffer.alloc(3200, byte), size)])).length, 1600)
    }
  }
})

test('takes no chunk or tag after the audio for more of it', (t) => {
  for (const after of [chunk('abcd', hex('0102')), chunk('LIST', hex('0102'), 999), ID3]) {
    t.deepEqual(samplesOf(riff([MONO_S16, HALF, after])), [0.5])
    t.deepEqual(samplesOf(riff([MONO_S16, chunk('data', hex('')), after])), [])
  }
})

test('reads on after an odd chunk whose pad byte is missing or not zero', (t) => {
  for (const pad of ['', ' ', 'x']) {
    const odd = Buffer.concat([LIST.subarray(0, -1), Buffer.from(pad)])
    t.deepEqual(samplesOf(riff([odd, MONO_S16, odd, odd, HALF])), [0.5])
  }
})

test('reads what FFmpeg and SoX wrote to a pipe', (t) => {
  const s24 = '666d742028000000feff0100803e000080bb00000300180016001800040000000100'
  const format = `${s24} 000000001000800000aa00389b71`
  const info = '4c4953541a000000494e464f495346540e0000004c61766635392e32372e31303000'
  const ds64 = `647336341c000000 ${'00'.repeat(28)}`
  for (const file of [
    `52494646ffffffff57415645 ${format} ${info} 64617461ffffffff 000040`,
    `52463634ffffffff57415645 ${ds64} ${MONO_S16.toString('hex')} ${info} 64617461ffffffff 0040`,
    `5249464648f0ff7f57415645 ${format} 666163740400000055a5aa2a 64617461ffefff7f 000040 00`,
  ]) {
    t.deepEqual(samplesOf(hex(file)), [0.5])
  }
})

test('takes the length of RF64 audio from ds64', (t) => {
  const ds64 = chunk('ds64', hex('00'.repeat(8) + '02'.padEnd(40, '0')))
  const chunks = [ds64, MONO_S16, chunk('data', hex('0040'), 0xffffffff), LIST]
  t.deepEqual(samplesOf(riff(chunks, 0xffffffff, 'RF64')), [0.5])
})

test('a file cut short gives its whole frames', (t) => {
  t.deepEqual(samplesOf(riff([MONO_S16, chunk('data', hex('0040 0040'))]).subarray(0, -1)), [0.5])
})

test('says what is wrong with a file', (t) => {
  const withFormat = (fields) => riff([chunk('fmt ', hex(fields)), HALF])
  for (const [file, message] of [
    [hex(''), /empty/],
    [Buffer.from('plain text, of some length'), /not a WAV file/],
    [Buffer.from('ID3'), /MP3/],
    [Buffer.from('\0\0\0 ftypM4A '), /M4A/],
    [ID3, /MP3/],
    [Buffer.concat([ID3, hex('fffb9000'), Buffer.alloc(20)]), /MP3/],
    [Buffer.concat([ID3, Buffer.from('fLaC')]), /FLAC/],
    [hex('fffde4c4'), /MP2/],
    [hex('0b77480d'), /AC-3/],
    [Buffer.from('OggS'), /Ogg/],
    [Buffer.from('\x02#!SILK_V3'), /SILK/],
    [riff([MONO_S16]), /ends before its data/],
    [riff([HALF]), /no fmt chunk/],
    [withFormat(''), /fmt chunk is too short/],
    [withFormat('0700 0100 401f0000 401f0000 0100 0800'), /µ-law/],
    [withFormat('0100 0000 803e0000 007d0000 0200 1000'), /channels, not 0/],
    [withFormat('0100 0100 00000000 007d0000 0200 1000'), /sample rate/],
  ]) {
    t.throws(() => decodeWav(file), { message })
  }
})

test('a mutated file is read or refused alike, whole and in pieces', async (t) => {
  const random = seeded(4)
  const audio = chunk('data', Buffer.alloc(24, 7))
  const originals = [
    Buffer.concat([ID3, riff([LIST, MONO_S16, audio, LIST])]),
    riff([chunk('ds64', Buffer.alloc(28, 1)), MONO_S16, audio], 0xffffffff, 'RF64'),
    encodeWav({ sampleRate: 8000, channels: 2, samples: new Float32Array(4) }, { format: 'f32' }),
  ]
  async function outcome(read) {
    try {
      return await read()
    } catch (error) {
      return error.message
    }
  }
  for (let round = 0; round < 1000; round++) {
    const original = random.pick(originals)
    const file = Buffer.from(original.subarray(0, random.below(original.length * 4)))
    for (let count = random.below(5); count > 0; count--) {
      file[random.below(file.length)] = random.pick([0, 0xff, random.below(256)])
    }
    const whole = await outcome(() => decodeWav(file).samples)
    const pieces = await outcome(async () => {
      const stream = new DecodeStream({ onTruncated() {} })
      const clips = await Readable.from(split(random, file, 40))
        .pipe(stream)
        .toArray()
      return join(clips.map((clip) => clip.samples))
    })
    t.deepEqual(pieces, whole)
    t.true(
      typeof whole === 'string'
        ? /WAV|sample rate|channels/.test(whole)
        : whole.length <= file.length,
    )
  }
})
