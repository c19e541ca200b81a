import test from 'ava'

import { launchPages } from '../support/project.js'

for (const call of [
  'router.pushUrl({ url: 7 })',
  'promptAction.showToast(7)',
  'photoAccessHelper.getPhotoAccessHelper(getContext(this)).getAssets(7)',
]) {
  test(`${call} throws its code as a string`, async (t) => {
    const { screen } = await launchPages(t, {
      Index: `import { promptAction, router } from '@kit.ArkUI'
      import { photoAccessHelper } from '@kit.MediaLibraryKit'
      @Entry @Component struct Index {
        @State label: string = 'Call'
        build() {
          Button(this.label).onClick(() => {
            try { ${call} } catch (error) { this.label = JSON.stringify(error.code) }
          })
        }
      }`,
    })
    await screen.click('Call')
    t.deepEqual(screen.texts(), ['"401"'])
  })
}
