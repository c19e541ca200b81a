import { readFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { dataSharePredicates } from 'ohkits/ArkData'
import { cameraPicker } from 'ohkits/CameraKit'
import { fileIo as fs, fileUri, picker } from 'ohkits/CoreFileKit'
import { photoAccessHelper as photos } from 'ohkits/MediaLibraryKit'

import { failureCode, inApp, installApp } from '../support/device.js'
import { encoded, numbered } from '../support/images.js'
import { writeFiles } from '../support/project.js'
import { scratchDir } from '../support/scratch.js'

const DENIED = 13900012
const where = () => new dataSharePredicates.DataSharePredicates()

function box(type, ...content) {
  const bytes = Buffer.concat([Buffer.from(`\0\0\0\0${type}`), ...content])
  bytes.writeUInt32BE(bytes.length)
  return bytes
}

/** The headers of a video of 640 × 360 that lasts 2.5 s. */
function video() {
  const [movie, track] = [Buffer.alloc(100), Buffer.alloc(84)]
  for (const [at, value] of [
    [12, 600],
    [16, 1500],
  ])
    movie.writeUInt32BE(value, at)
  for (const [at, value] of [
    [40, 1],
    [76, 640],
    [80, 360],
  ])
    track.writeUInt16BE(value, at)
  return Buffer.concat([
    box('ftyp', Buffer.from('isom')),
    box('moov', box('mvhd', movie), box('trak', box('tkhd', track))),
  ])
}

async function media(t) {
  const png = await encoded(numbered(6, 4), 'image/png')
  const dir = writeFiles(scratchDir(t), {
    '猫.png': png,
    'dog.png': png,
    'clip.mp4': video(),
    'cut.mp4': video().subarray(0, 99),
    'note.txt': 'hello',
  })
  return (name) => path.join(dir, name)
}

const assets = async (context, predicates) =>
  (
    await photos
      .getPhotoAccessHelper(context)
      .getAssets({ fetchColumns: ['width', 'duration'], predicates })
  ).getAllObjects()

test(
  'a picked URI opens that file alone, for that app alone, to read',
  inApp({}, async (t, { device, context }) => {
    const file = await media(t)
    const other = device.gallery.add(file('dog.png'))
    const selecting = new photos.PhotoViewPicker().select()
    await device.gallery.pick(file('猫.png'))
    const [uri] = (await selecting).photoUris
    t.is(fs.statSync(fs.openSync(uri).fd).size, readFileSync(file('猫.png')).length)
    t.like(await assets(context, where()), [{ displayName: '猫.png' }])
    t.is(await failureCode(async () => assets(context, where().equalTo('uri', other))), 201)
    t.throws(() => fs.openSync(other), { code: DENIED })
    t.throws(() => fs.openSync(uri, fs.OpenMode.READ_WRITE), { code: DENIED })
    await (
      await installApp(device, { bundleName: 'com.example.other' })
    ).run(() => t.throws(() => fs.openSync(uri), { code: DENIED }))
  }),
)

test(
  "the picker's options limit what is picked, and the user may cancel",
  inApp({}, async (t, { device }) => {
    const file = await media(t)
    await device.gallery.pick(['clip.mp4', 'dog.png', '猫.png'].map(file))
    await device.gallery.cancel()
    const select = async () =>
      (await new photos.PhotoViewPicker().select({ MIMEType: 'image/*', maxSelectNumber: 1 }))
        .photoUris
    t.deepEqual([await select(), await select()], [[device.gallery.add(file('dog.png'))], []])
  }),
)

test(
  'size, type and duration come from the files',
  inApp({ permissions: ['READ_IMAGEVIDEO'] }, async (t, { device, context }) => {
    const file = await media(t)
    for (const name of ['dog.png', 'clip.mp4']) device.gallery.add(file(name))
    const found = await assets(context, where().orderByDesc('width'))
    t.deepEqual(
      found.map((asset) => [asset.photoType, asset.get('width'), asset.get('duration')]),
      [
        [2, 640, 2500],
        [1, 6, 0],
      ],
    )
    t.deepEqual((await found[1].getThumbnail({ width: 2, height: 2 })).getImageInfoSync().size, {
      width: 2,
      height: 2,
    })
    await t.throwsAsync(found[0].getThumbnail(), { code: 14000011, message: /ffmpeg/ })
    for (const name of ['cut.mp4', 'note.txt'])
      t.throws(() => device.gallery.add(file(name)), { message: new RegExp(name) })
  }),
)

test(
  'the camera answers its picker and the imageCapture want',
  inApp({}, async (t, { device, context }) => {
    const photo = (await media(t))('dog.png')
    await device.camera.capture(photo)
    await device.camera.cancel()
    await device.camera.capture(photo)
    const pick = async () => cameraPicker.pick(context, ['photo'], { cameraPosition: 1 })
    t.like(
      [await pick(), await pick()],
      [{ resultCode: 0, resultUri: device.gallery.add(photo) }, { resultCode: -1 }],
    )
    const { want } = await context.startAbilityForResult({
      action: 'ohos.want.action.imageCapture',
    })
    t.is(want.parameters.resourceUri, device.gallery.add(photo))
  }),
)

test(
  "documents are picked by suffix, and saving never replaces the user's file",
  inApp({}, async (t, { device, context }) => {
    const [file, documents] = [await media(t), new picker.DocumentViewPicker(context)]
    await device.documents.pick([file('dog.png'), file('note.txt')])
    t.like(
      (await documents.select({ fileSuffixFilters: ['Text|.txt'] })).map((uri) => fs.openSync(uri)),
      [{ name: 'note.txt' }],
    )
    await device.documents.saveTo(file('.'))
    const [uri] = await documents.save({ newFileNames: ['note.txt'] })
    fs.writeSync(fs.openSync(uri, fs.OpenMode.WRITE_ONLY).fd, 'new')
    t.deepEqual(
      ['note.txt', 'note(1).txt'].map((name) => readFileSync(file(name), 'utf8')),
      ['hello', 'new'],
    )
  }),
)

test(
  'a FetchResult is walked in order, and has only the columns that were fetched',
  inApp({ permissions: ['READ_IMAGEVIDEO'] }, async (t, { device, context }) => {
    const file = await media(t)
    for (const name of ['dog.png', 'clip.mp4']) device.gallery.add(file(name))
    const result = await photos
      .getPhotoAccessHelper(context)
      .getAssets({ fetchColumns: ['title'], predicates: where().orderByAsc('title') })
    const first = await result.getFirstObject()
    t.deepEqual([result.getCount(), first.get('title'), result.isAfterLast()], [2, 'clip', false])
    t.throws(() => first.get('width'), { code: '14000014' })
    t.is((await result.getNextObject()).displayName, 'dog.png')
    t.true(result.isAfterLast())
    await t.throwsAsync(result.getObjectByPosition(2), { code: 14000011 })
    result.close()
    t.throws(() => result.getCount(), { code: 14000011 })
  }),
)

test(
  'the camera saves to saveUri, and gives only what the app asked for',
  inApp({}, async (t, { device, context }) => {
    const file = await media(t)
    const saved = `${context.filesDir}/shot.png`
    fs.closeSync(fs.openSync(saved, fs.OpenMode.CREATE))
    const saveUri = fileUri.getUriFromPath(saved)
    for (const [name, type, profile, expected] of [
      ['dog.png', 'photo', { saveUri }, { resultCode: 0, resultUri: saveUri }],
      ['clip.mp4', 'video', { videoDuration: 3 }, { resultCode: 0, mediaType: 'video' }],
      ['clip.mp4', 'video', { videoDuration: 2 }, { resultCode: -1 }],
      ['clip.mp4', 'photo', {}, { resultCode: -1 }],
    ]) {
      await device.camera.capture(file(name))
      t.like(await cameraPicker.pick(context, [type], { cameraPosition: 1, ...profile }), expected)
    }
    t.is(fs.statSync(saved).size, readFileSync(file('dog.png')).length)
  }),
)

test(
  'the gallery refuses a list of more values than a statement takes',
  inApp({}, async (t, { context }) => {
    const sizes = Array.from({ length: 200_000 }, (_, at) => at)
    await t.throwsAsync(assets(context, where().in('size', sizes)), {
      code: 401,
      message: /at most 32766 values/,
    })
  }),
)
