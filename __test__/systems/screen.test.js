import test from 'ava'

import { MINUTE, SECOND } from '../support/device.js'
import { launchPages } from '../support/project.js'

test('timers keep counting in the background and while hidden, and report only when seen', async (t) => {
  const { device, app, screen, logged } = await launchPages(t, {
    Index: `@Entry @Component struct Index {
      @State isHidden: boolean = false
      up: TextTimerController = new TextTimerController()
      down: TextTimerController = new TextTimerController()
      build() { Column() {
        Column() {
          TextTimer({ controller: this.up }).format('mm:ss').onTimer((utc, elapsed) => console.log('' + elapsed))
          TextTimer({ isCountDown: true, count: 900000, controller: this.down }).format('mm:ss')
        }.visibility(this.isHidden ? Visibility.Hidden : Visibility.Visible)
        Button('bake').onClick(() => { this.up.start(); this.down.start() })
        Button('fold').onClick(() => { this.isHidden = !this.isHidden })
      } }
    }`,
  })
  const times = () => screen.texts().slice(0, 2)
  await screen.click('bake')
  await screen.waitFor('02:45', { timeoutMs: 3 * MINUTE })
  await app.background()
  await device.clock.advance(10 * MINUTE)
  await app.launch()
  t.deepEqual(times(), ['12:45', '02:15'])
  await screen.click('fold')
  await device.clock.advance(10 * MINUTE)
  await screen.click('fold')
  t.deepEqual(times(), ['22:45', '00:00'])
  t.deepEqual(logged().slice(-3), ['165', '765', '1365'])
})

test('a banner in a sub-window stays over a change of page, and its button closes it', async (t) => {
  const { device, screen } = await launchPages(t, {
    Index: `import { router } from '@kit.ArkUI'
    @Entry @Component struct Index {
      build() { Button('order').onClick(async () => {
        const banner = await AppStorage.get('stage').createSubWindow('parcel')
        await banner.moveWindowTo(0, 0)
        await banner.resize(1080, 800)
        await banner.setUIContent('pages/Parcel')
        await banner.showWindow()
        await router.pushUrl({ url: 'pages/Receipt' })
      }) }
    }`,
    Receipt: `@Entry @Component struct Receipt { build() { Text('paid') } }`,
    Parcel: `import { window } from '@kit.ArkUI'
    @Entry @Component struct Parcel {
      @State isIn: boolean = false
      onPageShow() { setTimeout(() => animateTo({ duration: 200 }, () => { this.isIn = true }), 500) }
      build() { Row() {
        if (this.isIn) { Button('shipped').onClick(() => window.findWindow('parcel').destroyWindow()) }
      } }
    }`,
  })
  await screen.click('order')
  const orderedAt = device.clock.now()
  const button = await screen.waitFor('shipped')
  t.is(device.clock.now() - orderedAt, 500)
  t.deepEqual(screen.texts(), ['paid', 'shipped'])
  t.like(screen.windows()[1], { name: 'parcel', rect: { top: 0, width: 1080, height: 800 } })
  await button.click()
  await t.throwsAsync(screen.waitFor('shipped', { timeoutMs: SECOND }), {
    message: /matches 'shipped' after 1000 ms.*"paid"/s,
  })
  t.is(device.clock.now() - orderedAt, 1500)
  t.is(screen.windows().length, 1)
})

test('a small window moves, shares state with the main one, and hears of touches outside', async (t) => {
  const { screen, logged } = await launchPages(t, {
    Index: `@Entry @Component struct Index {
      @StorageLink('track') track: number = 1
      build() { Column() {
        Button('next').onClick(() => { this.track++ })
        Button('shrink').onClick(async () => {
          const player = await AppStorage.get('stage').createSubWindow('player')
          await player.setUIContent('pages/Player')
          await player.resize(1000, 900)
          await player.showWindow()
          player.on('touchOutside', () => console.log('outside'))
          player.on('subWindowClose', () => console.log('closed'))
        })
      } }
    }`,
    Player: `import { window } from '@kit.ArkUI'
    @Entry @Component struct Player {
      @StorageProp('track') track: number = 0
      build() { Button('track ' + this.track).onClick(() => window.findWindow('player').moveWindowTo(40, 600)) }
    }`,
  })
  await screen.click('shrink')
  await screen.click('next')
  await screen.click('track 2')
  t.like(screen.windows()[1], { isFocused: true, rect: { left: 40, top: 600, width: 1000 } })
  await screen.closeWindow('player')
  t.deepEqual(screen.texts(), ['next', 'shrink'])
  t.deepEqual(logged(), ['outside', 'closed'])
})

test('a click waits for a chain of tasks and imports, while time stands still', async (t) => {
  const { device, screen } = await launchPages(t, {
    Index: `@Concurrent function double(n: number): number { return n * 2 }
    @Entry @Component struct Index {
      @State total: number = 1
      build() { Button('total ' + this.total).onClick(async () => {
        const { taskpool } = await import('@kit.ArkTS')
        for (let i = 0; i < 3; i++) this.total = await taskpool.execute(double, this.total)
      }) }
    }`,
  })
  const before = device.clock.now()
  await screen.click('total 1')
  t.deepEqual([screen.texts(), device.clock.now()], [['total 8'], before])
})
