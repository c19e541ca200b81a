import test from 'ava'

import { parseCondition } from '../../dist/arkui/media/condition.js'
import { launchButtons } from '../support/buttons.js'
import { launchPages } from '../support/project.js'

const PHONE = {
  width: 1080,
  height: 2340,
  deviceWidth: 1080,
  deviceHeight: 2340,
  density: 3,
  deviceType: 'phone',
  isDark: false,
}

test('conditions are read as a phone reads them', (t) => {
  const holds = (condition) => parseCondition(condition)(PHONE)
  const matching = [
    'screen',
    '(320vp<=width<600vp)',
    'only screen and (min-width: 360vp) and (max-height:2340)',
    '(width > 2000px) or (orientation: portrait)',
    '(dark-mode: true), (device-type: default)',
    'not screen and (round-screen: true)',
    '(resolution: 3dppx)',
    '(min-resolution: 320dpi)',
    '(max-aspect-ratio: 1/2)',
  ]
  const others = [
    '',
    '(width < 360vp)',
    '(orientation: landscape)',
    'not screen',
    '(width > 1em)',
    '(1 < 2)',
    'not (depth: 1)',
    '(width > 1',
    'screen and',
  ]
  t.deepEqual([...matching, ...others].filter(holds), matching)
})

test('every range agrees with plain arithmetic', (t) => {
  for (let low = 357; low < 363; low++)
    for (let high = 357; high < 363; high++)
      t.is(parseCondition(`(${low}vp <= width < ${high}vp)`)(PHONE), low <= 360 && 360 < high)
})

test('queries, breakpoints and the configuration follow rotation and dark mode', async (t) => {
  const { screen, device, values } = await launchButtons(
    t,
    {
      listen: `this.wide.on('change', ({ matches }) => log(['wide', matches]))
        this.getUIContext().getMediaQuery().matchMediaSync('(dark-mode: true)').on('change', ({ matches }) => log(['dark', matches]))`,
      stop: `this.wide.off('change')`,
      read: `const ui = this.getUIContext()
        log([this.wide.matches, ui.getWindowWidthBreakpoint(), ui.getWindowHeightBreakpoint(),
          display.getDefaultDisplaySync().orientation, ui.getHostContext().resourceManager.getConfigurationSync().direction])`,
    },
    {
      members: `wide = this.getUIContext().getMediaQuery().matchMediaSync('(orientation: landscape)')`,
    },
  )
  for (const label of ['listen', 'read']) await screen.click(label)
  t.deepEqual(values(), [
    ['wide', false],
    ['dark', false],
    [false, 1, 2, 0, 0],
  ])
  device.settings.setColorMode('dark')
  await screen.rotate('landscape')
  await screen.click('read')
  t.deepEqual(values(), [
    ['wide', true],
    ['dark', true],
    [true, 2, 0, 1, 1],
  ])
  await screen.click('stop')
  await screen.rotate('portrait')
  t.deepEqual(values(), [])
})

test('a rotation resizes the window', async (t) => {
  const { screen, values } = await launchButtons(t, {
    listen: `this.getUIContext().getHostContext().windowStage.getMainWindowSync().on('windowSizeChange', log)`,
  })
  await screen.click('listen')
  for (const orientation of ['landscape', 'landscape']) await screen.rotate(orientation)
  t.deepEqual(values(), [{ width: 2340, height: 1080 }])
})

test("UIDesignKit's navigation and tabs behave as the plain ones", async (t) => {
  const { screen } = await launchPages(t, {
    Index: `import { HdsNavigation, HdsNavDestination, HdsNavigationTitleMode, HdsTabs, HdsTabsController, hdsEffect, hdsMaterial } from '@kit.UIDesignKit'
    import { mediaquery } from '@kit.ArkUI'
    @Entry @Component struct Index {
      stack = new NavPathStack()
      tabs = new HdsTabsController()
      @Builder page() { HdsNavDestination() { Text('body') }.titleBar({ content: { title: { mainTitle: 'Detail' } } }) }
      build() {
        HdsNavigation(this.stack) {
          HdsTabs({ controller: this.tabs }) {
            TabContent() { Button('next').onClick(() => this.tabs.changeIndex(1)) }.tabBar('A')
            TabContent() { Text('' + mediaquery.matchMediaSync('screen').matches) }.tabBar('B')
          }.barFloatingStyle({ type: hdsMaterial.MaterialType.IMMERSIVE })
          .visualEffect(new hdsEffect.HdsEffectBuilder().pressShadow(hdsEffect.PressShadowType.NONE).buildEffect())
        }.titleMode(HdsNavigationTitleMode.MINI).navDestination(this.page)
        .titleBar({ content: { title: { mainTitle: 'Home' },
          menu: { value: [{ content: { label: 'open', action: () => this.stack.pushPath({ name: 'detail' }) } }] } } })
      }
    }`,
  })
  await screen.click('next')
  t.deepEqual(screen.texts(), ['Home', 'open', 'A', 'B', 'true'])
  await screen.click('open')
  t.deepEqual(screen.texts(), ['Detail', 'body'])
})
