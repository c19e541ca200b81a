import test from 'ava'
import { encodeWav } from 'ohkits/audio'
import { fileIo } from 'ohkits/CoreFileKit'
import { media } from 'ohkits/MediaKit'

import { failureCode, inApp } from '../support/device.js'

const twoSeconds = encodeWav({ sampleRate: 8000, channels: 1, samples: new Float32Array(16_000) })

function box(type, body) {
  const header = Buffer.from(`\0\0\0\0${type}`)
  header.writeUInt32BE(8 + body.length)
  return Buffer.concat([header, body])
}

async function prepared(context, bytes) {
  const { fd } = fileIo.openSync(
    `${context.filesDir}/clip`,
    fileIo.OpenMode.CREATE | fileIo.OpenMode.READ_WRITE,
  )
  fileIo.writeSync(fd, Uint8Array.from(bytes).buffer)
  const player = await media.createAVPlayer()
  player.url = `fd://${fd}`
  await player.prepare()
  return player
}

test(
  'a WAV file plays to its end on the clock',
  inApp({}, async (t, { device, context }) => {
    const player = await prepared(context, twoSeconds)
    const states = []
    player.on('stateChange', (state) => states.push(state))
    t.is(player.duration, 2000)
    await player.play()
    await device.clock.advance(450)
    await player.pause()
    await device.clock.advance(1000)
    t.is(player.currentTime, 450)
    player.seek(1000)
    player.setSpeed(media.PlaybackSpeed.SPEED_FORWARD_2_00_X)
    await player.play()
    await device.clock.advance(499)
    t.like(device.players.list()[0], { state: 'playing', positionMs: 1998, speed: 2 })
    await device.clock.advance(1)
    await player.release()
    t.deepEqual(states, ['playing', 'paused', 'playing', 'completed', 'released'])
    t.deepEqual(device.players.list(), [])
  }),
)

test(
  'an MP4 of sound alone loops',
  inApp({}, async (t, { device, context }) => {
    const times = Buffer.alloc(100)
    times.writeUInt32BE(600, 12)
    times.writeUInt32BE(900, 16)
    const player = await prepared(
      context,
      Buffer.concat([box('ftyp', Buffer.from('M4A ')), box('moov', box('mvhd', times))]),
    )
    player.loop = true
    await player.play()
    await device.clock.advance(3200)
    t.deepEqual([player.duration, player.state, player.currentTime], [1500, 'playing', 200])
  }),
)

test(
  'a stream needs its duration, and can fail',
  inApp({ permissions: ['INTERNET'] }, async (t, { device }) => {
    const player = await media.createAVPlayer()
    const errors = []
    player.on('error', ({ code }) => errors.push(code))
    t.is(await failureCode(player.play), 5400102)
    player.seek(1)
    player.url = 'https://example.test/a.mp3'
    t.is(await failureCode(player.prepare), 5400106)
    await player.reset()
    device.players.setDuration('a.mp3', 60_000)
    player.url = 'https://example.test/a.mp3'
    await player.prepare()
    await player.play()
    player.setVolume(2)
    await device.players.fail()
    t.deepEqual([player.state, errors], ['error', [5400102, 5400106, 401, 5400103]])
  }),
)
