import test from 'ava'

import { SECOND } from '../support/device.js'
import { launchPages } from '../support/project.js'

const TIMER = `import { router } from '@kit.ArkUI'
@Entry @Component struct Index {
  controller: TextTimerController = new TextTimerController()
  build() { Column() {
    TextTimer({ isCountDown: true, count: 30000, controller: this.controller }).format('mm:ss').onTimer((utc, elapsed) => console.log('' + elapsed))
    Button('start').onClick(() => this.controller.start())
    Button('pause').onClick(() => this.controller.pause())
    Button('reset').onClick(() => this.controller.reset())
    Button('away').onClick(() => router.pushUrl({ url: 'pages/Other', params: { from: 'timer' } }))
  } }
}`
const OTHER = `import { router } from '@kit.ArkUI'
@Entry @Component struct Other {
  aboutToDisappear() { console.log('gone') }
  build() { Text('from ' + router.getParams().from) }
}`

test('a timer counts down, pauses, stops at zero and resets', async (t) => {
  const { device, screen, logged } = await launchPages(t, { Index: TIMER })
  const after = async (button, seconds) => {
    await screen.click(button)
    await device.clock.advance(seconds * SECOND)
    return screen.texts()[0]
  }
  t.is(await after('start', 3), '00:27')
  t.deepEqual(logged(), ['1', '2', '3'])
  t.deepEqual(
    [await after('pause', 5), await after('start', 99), await after('reset', 5)],
    ['00:27', '00:00', '00:30'],
  )
})

test('a timer counts on in silence while another page covers it', async (t) => {
  const { device, screen, logged } = await launchPages(t, { Index: TIMER, Other: OTHER })
  await screen.click('start')
  await screen.click('away')
  await device.clock.advance(10 * SECOND)
  t.deepEqual(screen.texts(), ['from timer'])
  await screen.back()
  await device.clock.advance(SECOND)
  t.deepEqual([screen.texts()[0], logged()], ['00:19', ['gone', '10', '11']])
})

test('a banner slides in over the page, and takes its window with it when it leaves', async (t) => {
  const { device, screen } = await launchPages(t, {
    Index: `@Entry @Component struct Index {
      build() { Button('notify').onClick(async () => {
        const banner = await AppStorage.get('stage').createSubWindow('banner')
        await banner.resize(1080, 500)
        await banner.setUIContent('pages/Banner')
        await banner.showWindow()
      }) }
    }`,
    Banner: `import { window } from '@kit.ArkUI'
    @Entry @Component struct Banner {
      @State isShown: boolean = false
      onPageShow() {
        setTimeout(() => animateTo({ duration: 1000 }, () => this.isShown = true), 300)
        setTimeout(() => animateTo({ duration: 1000, onFinish: () => window.findWindow('banner').destroyWindow() }, () => this.isShown = false), 3300)
      }
      build() { Column() { if (this.isShown) { Text('新消息').transition({ type: TransitionType.All, translate: { y: -40 } }) } } }
    }`,
  })
  await screen.click('notify')
  t.like(screen.windows(), [
    { kind: 'main' },
    { name: 'banner', rect: { width: 1080, height: 500 } },
  ])
  const seen = []
  for (const ms of [0, 300, 3500, 500]) {
    await device.clock.advance(ms)
    seen.push(screen.texts().includes('新消息'))
  }
  t.deepEqual([seen, screen.windows().length], [[false, true, true, false], 1])
})

test('pulling a list refreshes it', async (t) => {
  const { device, screen } = await launchPages(t, {
    Index: `@Entry @Component struct Index {
      @State rows: string[] = ['old']
      @State isBusy: boolean = false
      build() { Column() {
        if (this.isBusy) { Text('loading') }
        Refresh({ refreshing: $$this.isBusy }) {
          List() { ForEach(this.rows, (row: string) => { ListItem() { Text(row) } }) }
        }.onRefreshing(() => setTimeout(() => { this.rows.unshift('new'); this.isBusy = false }, 2000))
      } }
    }`,
  })
  await screen.pullToRefresh()
  t.deepEqual(screen.texts(), ['loading', 'old'])
  await device.clock.advance(2 * SECOND)
  t.deepEqual(screen.texts(), ['new', 'old'])
})

test('Navigation, tabs and a custom dialog show one thing at a time', async (t) => {
  const { screen } = await launchPages(t, {
    Index: `@CustomDialog struct Confirm {
      controller: CustomDialogController
      build() { Button('sure').onClick(() => this.controller.close()) }
    }
    @Entry @Component struct Index {
      stack: NavPathStack = new NavPathStack()
      dialog: CustomDialogController = new CustomDialogController({ builder: Confirm() })
      @Builder page(name: string) { NavDestination() { Button(name).onClick(() => this.dialog.open()) } }
      build() { Navigation(this.stack) {
        Tabs() {
          TabContent() { Text('first') }.tabBar('one')
          TabContent() { Button('go').onClick(() => this.stack.pushPath({ name: 'detail' })) }.tabBar('two')
        }
      }.navDestination(this.page) }
    }`,
  })
  t.false(screen.texts().includes('go'))
  for (const text of ['two', 'go', 'detail']) await screen.click(text)
  t.deepEqual(screen.texts(), ['detail', 'sure'])
  await t.throwsAsync(screen.click('detail'), { message: /covers it/ })
  await screen.click('sure')
  await screen.back()
  t.true(screen.texts().includes('go'))
})
