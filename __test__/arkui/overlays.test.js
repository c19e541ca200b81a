import test from 'ava'

import { launchButtons } from '../support/buttons.js'
import { SECOND } from '../support/device.js'

const overlayTexts = (screen, type) => screen.findAll({ type }).map(({ text }) => text)

test('a toast replaces the one before, and goes when its time is up or it is closed', async (t) => {
  const { device, screen } = await launchButtons(t, {
    short: "promptAction.showToast({ message: 'one', duration: 1 })",
    open: "this.toast = await promptAction.openToast({ message: 'two', duration: 9000 })",
    close: 'promptAction.closeToast(this.toast)',
  })
  await screen.click('short')
  await device.clock.advance(SECOND)
  t.deepEqual(overlayTexts(screen, 'Toast'), ['one'])
  await device.clock.advance(SECOND)
  t.deepEqual(overlayTexts(screen, 'Toast'), [])
  for (const button of ['short', 'open']) await screen.click(button)
  t.deepEqual(overlayTexts(screen, 'Toast'), ['two'])
  await screen.click('close')
  t.deepEqual(overlayTexts(screen, 'Toast'), [])
})

for (const method of ['showDialog', 'showActionMenu']) {
  test(`${method} gives the chosen button, and fails if the user goes back`, async (t) => {
    const { screen, values } = await launchButtons(t, {
      ask: `promptAction.${method}({ title: 'Sure?', buttons: [{ text: 'no' }, { text: 'yes' }] })
        .then(log, (error) => log(error.message))`,
    })
    for (const button of ['ask', 'yes', 'ask']) await screen.click(button)
    await screen.back()
    t.deepEqual(values(), [{ index: 1 }, 'cancel'])
  })
}

test('a custom dialog closes by its id, and may refuse to be dismissed', async (t) => {
  const { screen, values } = await launchButtons(
    t,
    {
      open: `this.dialog = await promptAction.openCustomDialog({
        builder: () => { this.body() },
        onWillDismiss: () => log('asked'),
        onDidDisappear: () => log('gone'),
      })`,
    },
    {
      members:
        "@Builder body() { Button('done').onClick(() => promptAction.closeCustomDialog(this.dialog)) }",
    },
  )
  await screen.click('open')
  await screen.back()
  await screen.click('done')
  t.deepEqual([values(), screen.texts()], [['asked', 'gone'], ['open']])
})

test('an alert and an action sheet run the action that is chosen', async (t) => {
  const { screen, values } = await launchButtons(t, {
    alert:
      "AlertDialog.show({ message: 'Sure?', confirm: { value: 'ok', action: () => log('ok') }, cancel: () => log('left') })",
    sheet:
      "this.getUIContext().showActionSheet({ title: 'Fruit', sheets: [{ title: 'pear', action: () => log('pear') }] })",
  })
  for (const button of ['alert', 'ok', 'sheet', 'pear', 'alert']) await screen.click(button)
  t.deepEqual(overlayTexts(screen, 'Dialog'), ['Sure?\nok'])
  await screen.back()
  t.deepEqual(values(), ['ok', 'pear', 'left'])
})

test('a picker dialog gives what was picked, unless it is cancelled', async (t) => {
  const { screen, values } = await launchButtons(t, {
    text: "TextPickerDialog.show({ range: ['tea', 'milk'], onAccept: log })",
    date: 'this.getUIContext().showDatePickerDialog({ onAccept: log })',
    time: "this.getUIContext().showTimePickerDialog({ onAccept: log, onCancel: () => log('left') })",
  })
  await screen.click('text')
  await screen.enter({ type: 'TextPicker' }, 'milk')
  for (const button of ['确定', 'date']) await screen.click(button)
  await screen.enter({ type: 'DatePicker' }, '2027-05-04')
  for (const button of ['确定', 'time', '取消']) await screen.click(button)
  t.deepEqual(values(), [
    { value: 'milk', index: 1 },
    { year: 2027, month: 4, day: 4, hour: 9, minute: 0 },
    'left',
  ])
})

test('a sheet follows its variable, and writes it back when dismissed', async (t) => {
  const { screen } = await launchButtons(
    t,
    { open: 'this.isOpen = true' },
    {
      members: "@State isOpen: boolean = false; @Builder sheet() { Text('inside') }",
      content: `Text('is ' + this.isOpen).bindSheet($$this.isOpen, this.sheet())
        .bindPopup(this.isOpen, { message: 'hint' })`,
    },
  )
  await screen.click('open')
  t.deepEqual(screen.texts(), ['open', 'is true', 'inside', 'hint'])
  await screen.back()
  t.deepEqual(screen.texts(), ['open', 'is true', 'inside'])
  await screen.back()
  t.deepEqual(screen.texts(), ['open', 'is false'])
})

test('a menu opens on a click or a long press, and closes on a choice', async (t) => {
  const { screen, values } = await launchButtons(
    t,
    {},
    {
      members:
        "@Builder menu() { Menu() { MenuItem({ content: 'cut' }).onChange(() => log('cut')) } }",
      content: `Text('tap').bindMenu([{ value: 'copy', action: () => log('copy') }])
        Text('hold').bindContextMenu(this.menu, ResponseType.LongPress)`,
    },
  )
  for (const text of ['tap', 'copy']) await screen.click(text)
  await screen.longPress('hold')
  await screen.click('cut')
  t.deepEqual(values(), ['copy', 'cut'])
  t.deepEqual(screen.texts(), ['tap', 'hold'])
})

test('a sheet reports its life cycle, and asks before the user dismisses it', async (t) => {
  const { screen, values } = await launchButtons(
    t,
    { open: 'this.isOpen = true' },
    {
      members: "@State isOpen: boolean = false; @Builder sheet() { Text('inside') }",
      content: `Text('is ' + this.isOpen).bindSheet($$this.isOpen, this.sheet(), {
        title: { title: 'Share' },
        onWillAppear: () => log('coming'), onAppear: () => log('here'),
        onWillDisappear: () => log('going'), onDisappear: () => log('gone'),
        onWillDismiss: (action) => {
          log(action.reason)
          if (action.reason === DismissReason.CLOSE_BUTTON) action.dismiss()
        },
      })`,
    },
  )
  await screen.click('open')
  await screen.back()
  t.deepEqual(screen.texts(), ['open', 'is true', 'Share', 'inside'])
  await screen.click({ image: 'sys.symbol.xmark' })
  t.deepEqual(values(), ['coming', 'here', 0, 2, 'going', 'gone'])
  t.deepEqual(screen.texts(), ['open', 'is false'])
})

for (const [attribute, closer] of [
  ["bindMenu(this.isOpen!!, [{ value: 'ok', action: () => log('ok') }])", 'a menu'],
  ['bindContextMenu($$this.isOpen, this.body)', 'a context menu'],
  [
    "bindPopup($$this.isOpen, { message: 'hint', primaryButton: { value: 'ok', action: () => log('ok') } })",
    'a popup',
  ],
]) {
  test(`${closer} opens by its variable, and a choice writes that back`, async (t) => {
    const { screen, values } = await launchButtons(
      t,
      { open: 'this.isOpen = true' },
      {
        members:
          "@State isOpen: boolean = false; @Builder body() { Button('ok').onClick(() => log('ok')) }",
        content: `Text('is ' + this.isOpen).${attribute}`,
      },
    )
    for (const button of ['open', 'ok', 'open', 'ok']) await screen.click(button)
    t.deepEqual(values(), ['ok', 'ok'])
    t.deepEqual(screen.texts(), ['open', 'is false'])
  })
}

test('a content cover keeps the user from the page until it is dismissed', async (t) => {
  const { screen } = await launchButtons(
    t,
    { open: 'this.isOpen = true' },
    {
      members: "@State isOpen: boolean = false; @Builder cover() { Text('inside') }",
      content:
        "Text('is ' + this.isOpen).bindContentCover($$this.isOpen, this.cover, ModalTransition.NONE)",
    },
  )
  await screen.click('open')
  await t.throwsAsync(screen.click('open'), { message: /a ContentCover covers it/ })
  await screen.back()
  t.deepEqual(screen.texts(), ['open', 'is false'])
})

test("a custom dialog's controller tells its state", async (t) => {
  const { screen, values } = await launchButtons(
    t,
    {
      run: 'for (const step of [() => {}, () => this.dialog.open(), () => this.dialog.close()]) { step(); log(this.dialog.getState()) }',
    },
    {
      members:
        "dialog = new CustomDialogController({ builder: this.body() }); @Builder body() { Text('inside') }",
    },
  )
  await screen.click('run')
  t.deepEqual(values(), [1, 3, 5])
})
