import test from 'ava'
import { PiPWindow, window } from 'ohkits/ArkUI'

import { failureCode, inApp } from '../support/device.js'

const floating = async (ctx) =>
  window.createWindow({ name: 'ball', windowType: window.WindowType.TYPE_FLOAT, ctx })

test(
  'a sub-window lies over its parent, takes the focus, and leaves with its app',
  inApp({}, async (t, { device, app, context }) => {
    await app.launch()
    const [panel, sizes] = [await context.windowStage.createSubWindow('panel'), []]
    panel.on('windowSizeChange', (size) => sizes.push(size))
    await panel.resize(300, 200)
    await panel.moveWindowTo(10, 20)
    await panel.showWindow()
    t.like(device.screen.windows(), [
      { isFocused: false },
      { isFocused: true, rect: { left: 10, top: 20, width: 300, height: 200 } },
    ])
    t.deepEqual(sizes, [{ width: 300, height: 200 }])
    await app.background()
    t.deepEqual(device.screen.windows(), [])
    await panel.destroyWindow()
    t.is(await failureCode(() => panel.showWindow()), 1300002)
  }),
)

test(
  'a floating window needs its permission, and stays when the app leaves',
  inApp({}, async (t, { device, app, context }) => {
    await app.launch()
    t.is(await failureCode(async () => floating(context)), 201)
    device.permissions.grant(app.bundleName, 'ohos.permission.SYSTEM_FLOAT_WINDOW')
    await (await floating(context)).showWindow()
    await app.background()
    t.like(device.screen.windows(), [{ name: 'ball' }])
  }),
)

test(
  'hiding the status bar empties the area to avoid',
  inApp({}, async (t, { app, context }) => {
    await app.launch()
    const main = context.windowStage.getMainWindowSync()
    const topHeight = () => main.getWindowAvoidArea(window.AvoidAreaType.TYPE_SYSTEM).topRect.height
    t.true(topHeight() > 0)
    await main.setWindowSystemBarEnable([])
    t.is(topHeight(), 0)
  }),
)

test(
  'picture-in-picture goes through its states',
  inApp({}, async (t, { app, context }) => {
    await app.launch()
    const [controller, states] = [await PiPWindow.create({ context, componentController: {} }), []]
    controller.on('stateChange', (state) => states.push(PiPWindow.PiPState[state]))
    await controller.startPiP()
    await controller.stopPiP()
    t.deepEqual(states, ['ABOUT_TO_START', 'STARTED', 'ABOUT_TO_STOP', 'STOPPED'])
  }),
)
