import test from 'ava'
import { display, window } from 'ohkits/ArkUI'

import { inApp } from '../support/device.js'

test(
  'the display turns with the main window, and says so',
  inApp({}, async (t, { device, context }) => {
    const [before, changed] = [display.getDefaultDisplaySync(), []]
    display.on('change', (id) => changed.push(id))
    await (
      await window.getLastWindow(context)
    ).setPreferredOrientation(window.Orientation.LANDSCAPE)
    await device.clock.advance(0)
    t.like(display.getDefaultDisplaySync(), { width: before.height, height: before.width })
    t.deepEqual(changed, [before.id])
  }),
)

test(
  'a phone has one flat display, whose density agrees with its DPI',
  inApp({}, async (t) => {
    const [only, ...others] = await display.getAllDisplays()
    t.deepEqual(others, [])
    t.like(display.getDisplayByIdSync(only.id), {
      width: 1080,
      height: 2340,
      densityPixels: only.densityDPI / 160,
      orientation: display.Orientation.PORTRAIT,
    })
    t.deepEqual(await only.getAvailableArea(), { left: 0, top: 0, width: 1080, height: 2340 })
    t.deepEqual((await only.getCutoutInfo()).boundingRects, [])
    t.false(display.isFoldable())
    t.throws(() => display.getDisplayByIdSync(7), { code: 1400003 })
    t.throws(() => display.on('absent', () => {}), { code: 401 })
  }),
)
