import { attemptUnderCap, cappedTest } from '../support/memory-cap.js'

const NO_ROOM = 'RangeError OutOfMemory'

cappedTest('audio that there is no room for is a RangeError', async (t) => {
  const outcomes = await attemptUnderCap(
    `import * as audio from 'ohkits/audio'
    const upwards = { from: 1000, to: 384000, channels: 1 }
    const bytes = new Uint8Array(6e8)
    const samples = new Float32Array(bytes.buffer)
    const resampler = new audio.Resampler(upwards)`,
    `{
      resample: () => audio.resample(samples.subarray(0, 2e6), upwards),
      process: () => resampler.process(samples.subarray(0, 2e6)),
      remix: () => audio.remix(samples.subarray(0, 24e6), { from: 1, to: 32 }),
      decodePcm: () => audio.decodePcm(bytes, 'u8'),
      encodePcm: () => audio.encodePcm(new Float32Array(1.5e8), 'f64'),
      afterwards: () => resampler.process(samples.subarray(0, 2e4)).length + resampler.flush().length,
    }`,
  )
  t.deepEqual(outcomes, {
    resample: NO_ROOM,
    process: NO_ROOM,
    remix: NO_ROOM,
    decodePcm: NO_ROOM,
    encodePcm: NO_ROOM,
    afterwards: 2e4 * 384,
  })
})

cappedTest('a text that there is no room to work on is a RangeError', async (t) => {
  const outcomes = await attemptUnderCap(
    `import { Tagger } from 'ohkits/text'
    const text = '鸿'.repeat(3e7)`,
    `{ cut: () => new Tagger().cut(text), tag: () => new Tagger().tag(text) }`,
  )
  t.deepEqual(outcomes, { cut: NO_ROOM, tag: NO_ROOM })
})

cappedTest('timers that there is no room for are a RangeError, and none starts', async (t) => {
  const outcomes = await attemptUnderCap(
    `import { TimerWheel } from 'ohkits/timers'
    const wheel = new TimerWheel()`,
    `{ many: () => wheel.scheduleMany(new Float64Array(4e7)).length, size: () => wheel.size }`,
  )
  t.deepEqual(outcomes, { many: NO_ROOM, size: 0 })
})

cappedTest('the kits give their own codes for what there is no room for', async (t) => {
  const outcomes = await attemptUnderCap(
    `import { rpc } from 'ohkits/IPCKit'
    import { image } from 'ohkits/ImageKit'
    import { createDevice } from 'ohkits/testing'
    import { encoded, numbered } from './__test__/support/images.js'
    import { open } from './__test__/support/notes-store.js'
    function mapped(size) {
      const ashmem = rpc.Ashmem.create('test', size)
      ashmem.mapReadWriteAshmem()
      return ashmem
    }
    const device = await createDevice()
    const app = await device.install({ bundleName: 'com.example.app' })
    const codeOf = (work) => async () => {
      try {
        return await app.run(work)
      } catch (error) {
        return Number(error.code)
      }
    }
    const held = new Uint8Array(1e9)`,
    `{
      array: codeOf(() => mapped(2 ** 29).readAshmem(2 ** 27, 0)),
      region: codeOf(() => mapped(2 ** 31 - 1).readAshmem(1, 0)),
      sparse: codeOf(() => mapped(8).writeToAshmem(new Array(2 ** 30), 2, 0)),
      scale: codeOf(() => {
        const wide = image.createPixelMapSync({ size: { width: 8192, height: 1 }, editable: true })
        wide.scaleSync(1, 8192)
      }),
      exif: codeOf(async () => {
        const plain = await encoded(numbered(1, 1), 'image/webp')
        const extended = Buffer.from('565038580a00000008000000000000000000', 'hex')
        const exif = Buffer.from('45584946000000f00000', 'hex')
        const file = Buffer.concat([plain.subarray(0, 12), extended, plain.subarray(12), exif])
        file.writeUInt32LE(file.length - 8, 4)
        const source = image.createImageSource(Uint8Array.from(file).buffer)
        return source.createPixelMapSync().getPixelBytesNumber()
      }),
      query: codeOf(async (context) =>
        (await open(context)).querySql('VALUES (zeroblob(9e8))').then(() => 'rows'),
      ),
      held: () => device.close().then(() => held.length),
    }`,
  )
  t.deepEqual(outcomes, {
    array: 1900004,
    region: 1900001,
    sparse: true,
    scale: 62980106,
    exif: 4,
    query: 14800026,
    held: 1e9,
  })
})
