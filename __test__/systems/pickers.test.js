import path from 'node:path'
import test from 'ava'

import { inApp } from '../support/device.js'
import { encoded, numbered } from '../support/images.js'
import { launchPages, writeFiles } from '../support/project.js'
import { scratchDir } from '../support/scratch.js'
import { until } from '../support/until.js'

/** A page whose one button runs `work`, and shows what that gives. */
const page = (imports, work) => `${imports}
  import { fileIo, fileUri } from '@kit.CoreFileKit'
  import { image } from '@kit.ImageKit'

  function describe(path: string): string {
    const info = image.createImageSource(path).getImageInfoSync()
    return info.mimeType + ' ' + info.size.width + 'x' + info.size.height
  }

  @Entry @Component struct Index {
    @State result: string = 'Nothing yet'
    async work(): Promise<string> { ${work} }
    build() {
      Column() {
        Text(this.result)
        Button('Add').onClick(async () => { this.result = await this.work() })
      }
    }
  }`

async function photoFile(t) {
  const dir = writeFiles(scratchDir(t), { 'leaf.png': await encoded(numbered(8, 4), 'image/png') })
  return path.join(dir, 'leaf.png')
}

test(
  'a picked photo is looked up with no permission, and its thumbnail is saved',
  inApp({}, async (t) => {
    const photo = await photoFile(t)
    const { device, screen } = await launchPages(t, {
      Index: page(
        `import { dataSharePredicates } from '@kit.ArkData'
        import { photoAccessHelper } from '@kit.MediaLibraryKit'`,
        `const context = getContext(this)
        const chosen = await new photoAccessHelper.PhotoViewPicker().select({ maxSelectNumber: 1 })
        const predicates = new dataSharePredicates.DataSharePredicates().equalTo('uri', chosen.photoUris[0])
        const found = await photoAccessHelper.getPhotoAccessHelper(context).getAssets({ fetchColumns: [], predicates })
        const asset = await found.getFirstObject()
        const file = fileIo.openSync(context.cacheDir + '/small.jpg', fileIo.OpenMode.CREATE | fileIo.OpenMode.WRITE_ONLY)
        const small = await asset.getThumbnail({ width: 4, height: 2 })
        await image.createImagePacker().packToFile(small, file.fd, { format: 'image/jpeg', quality: 80 })
        return asset.displayName + ' as ' + describe(file.path)`,
      ),
    })
    await device.gallery.pick([photo])
    await screen.click('Add')
    await until(() => screen.texts().includes('leaf.png as image/jpeg 4x2'))
    t.deepEqual(screen.texts(), ['leaf.png as image/jpeg 4x2', 'Add'])
  }),
)

test(
  "the camera saves its photo into the app's own file, unless the user backs out",
  inApp({}, async (t) => {
    const photo = await photoFile(t)
    const { device, screen } = await launchPages(t, {
      Index: page(
        `import { camera, cameraPicker } from '@kit.CameraKit'`,
        `const context = getContext(this)
        const path = context.filesDir + '/my shot.png'
        fileIo.closeSync(fileIo.openSync(path, fileIo.OpenMode.CREATE))
        const taken = await cameraPicker.pick(context, [cameraPicker.PickerMediaType.PHOTO], {
          cameraPosition: camera.CameraPosition.CAMERA_POSITION_BACK,
          saveUri: fileUri.getUriFromPath(path),
        })
        if (taken.resultCode !== 0) return 'No photo'
        const saved = new fileUri.FileUri(taken.resultUri)
        return saved.name + ' is ' + describe(saved.path)`,
      ),
    })
    await device.camera.cancel()
    await screen.click('Add')
    await until(() => screen.texts().includes('No photo'))
    await device.camera.capture(photo)
    await screen.click('Add')
    await until(() => screen.texts().includes('my shot.png is image/png 8x4'))
    t.deepEqual(screen.texts(), ['my shot.png is image/png 8x4', 'Add'])
  }),
)
