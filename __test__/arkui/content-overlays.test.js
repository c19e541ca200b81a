import test from 'ava'

import { launchButtons } from '../support/buttons.js'

const PRELUDE = `
import { ComponentContent, LevelOrder } from '@kit.ArkUI'
@Builder function card(given: { text: string, act?: () => void }) {
  Button(given.text).onClick(() => given.act?.())
}`
const members = `
  prompts = this.getUIContext().getPromptAction()
  make(text, act) { return new ComponentContent(this.getUIContext(), wrapBuilder(card), { text, act }) }
  @Builder body(id) { Button('close ' + id).onClick(() => this.controller.close()) }`
const launch = async (t, actions, content) =>
  launchButtons(t, actions, { prelude: PRELUDE, members, content })
const codeOf = (call) => `await ${call}.catch((error) => log(error.code))`

test('a dialog shows a ComponentContent, which is opened and closed only once', async (t) => {
  const { screen, values } = await launch(t, {
    open: `const content = this.make('first', async () => {
        await this.prompts.closeCustomDialog(content)
        ${codeOf('this.prompts.closeCustomDialog(content)')}
      })
      await this.prompts.openCustomDialog(content, { onDidDisappear: () => log('gone') })
      ${codeOf('this.prompts.openCustomDialog(content)')}
      ${codeOf('this.prompts.openCustomDialog({})')}
      await this.prompts.updateCustomDialog(content, { onWillDismiss: () => log('asked') })`,
  })
  await screen.click('open')
  await screen.back()
  await screen.click('first')
  t.deepEqual([values(), screen.texts()], [[103302, 103301, 'asked', 'gone', 103303], ['open']])
})

test('a DialogController closes its dialog, whose builder is given its id', async (t) => {
  const { screen, values } = await launch(t, {
    present: `this.controller = new promptAction.DialogController()
      await this.prompts.presentCustomDialog((id) => { this.body(id) }, this.controller)
      log(this.controller.getState())`,
    open: `await this.prompts.openCustomDialogWithController(
      this.make('leave', () => this.controller.close()), this.controller)`,
    state: 'log(this.controller.getState())',
  })
  for (const text of ['present', 'close 1', 'open', 'leave', 'state']) await screen.click(text)
  t.deepEqual(values(), [3, 5])
})

test('a menu and a popup open at a target that exists', async (t) => {
  const { screen, values } = await launch(
    t,
    {
      menu: "await this.prompts.openMenu(this.make('cut', () => log('cut')), { id: 'anchor' })",
      popup: `const tip = this.make('tip', () => this.prompts.closePopup(tip))
        ${codeOf("this.prompts.openPopup(tip, { id: 'nowhere' })")}
        await this.prompts.openPopup(tip, { id: 'anchor' })`,
    },
    "Row().id('anchor')",
  )
  for (const text of ['menu', 'cut', 'popup', 'tip']) await screen.click(text)
  t.deepEqual(values(), ['cut', 103304])
  t.deepEqual(screen.texts(), ['menu', 'popup'])
})

test('UIContext opens and closes a sheet of a ComponentContent', async (t) => {
  const { screen, values } = await launch(t, {
    open: `const context = this.getUIContext()
      const content = this.make('done', () => context.closeBindSheet(content))
      ${codeOf('context.closeBindSheet(content)')}
      await context.openBindSheet(content, { title: { title: 'Share' }, onDisappear: () => log('gone') })`,
  })
  await screen.click('open')
  t.is(screen.find({ type: 'Sheet' }).text, 'Share\ndone')
  await screen.click('done')
  t.deepEqual(values(), [120003, 'gone'])
})

test("the OverlayManager's contents keep their order, over the page and under dialogs", async (t) => {
  const manager = 'this.getUIContext().getOverlayManager()'
  const { screen } = await launch(t, {
    add: `AlertDialog.show({ message: 'alert' })
      this.ball = this.make('ball', () => ${manager}.hideComponentContent(this.ball))
      ${manager}.addComponentContentWithOrder(this.make('top'), LevelOrder.clamp(5))
      ${manager}.addComponentContentWithOrder(this.ball)`,
    show: `${manager}.showAllComponentContents()`,
    remove: `${manager}.removeComponentContent(this.ball)`,
  })
  const shown = () => screen.find({ type: 'Overlay' }).text
  await screen.click('add')
  await t.throwsAsync(screen.click('ball'), { message: /a Dialog covers it/ })
  await screen.back()
  for (const [text, expected] of [
    ['ball', 'top'],
    ['show', 'ball\ntop'],
    ['remove', 'top'],
  ]) {
    await screen.click(text)
    t.is(shown(), expected)
  }
})
