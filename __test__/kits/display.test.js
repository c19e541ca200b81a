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
