import test from 'ava'

import { launchButtons } from '../support/buttons.js'

const prelude = `import {
  AlertDialog, Chip, ComposeTitleBar, ConfirmDialog, CustomContentDialog, EditableLeftIconType,
  EditableTitleBar, ItemState, LoadingDialog, OperationType, SegmentButton, SegmentButtonOptions,
  SelectDialog, SelectTitleBar, SubHeader, TipsDialog, ToolBar, ToolBarOptions,
  AdvancedDialogV2Button, AlertDialogV2, ChipGroup, CounterComponent, CounterType, SelectDialogV2,
  MultiCapsuleSegmentButtonV2, SegmentButtonV2Items, TabSegmentButtonV2, ToolBarModifier,
} from '@kit.ArkUI'`
const launch = async (t, actions, page) => launchButtons(t, actions, { prelude, ...page })
const button = (name) => `{ value: '${name}', action: () => log('${name}') }`
const symbol = (name) => ({ image: `sys.symbol.${name}` })

for (const [options, chosen] of [
  ['tab({', '1'],
  ['capsule({ multiply: true,', '1,2'],
]) {
  test(`a SegmentButton of ${options} writes back what is chosen, and follows its options`, async (t) => {
    const { screen, values } = await launch(
      t,
      { add: "this.options.buttons.push({ text: 'year' })" },
      {
        members: `@State chosen: number[] = [0]
          @State options: SegmentButtonOptions =
            SegmentButtonOptions.${options} buttons: [{ text: 'day' }, { text: 'week' }] })`,
        content: `SegmentButton({ options: this.options, selectedIndexes: $chosen, onItemClicked: log })
          Text([...this.chosen].sort().join())`,
      },
    )
    for (const text of ['add', 'year', 'day', 'week']) await screen.click(text)
    t.deepEqual(screen.texts(), ['add', 'day', 'week', 'year', chosen])
    t.deepEqual(values(), [2, 0, 1])
    t.deepEqual([screen.find('day').value, screen.find('week').value], [false, true])
  })
}

test('each dialog shows its text, and a button runs its action and closes it', async (t) => {
  const dialogs = {
    alert: `AlertDialog({ primaryTitle: 'Title', content: 'Body', primaryButton: ${button('ok')} })`,
    confirm: `ConfirmDialog({ title: 'Title', content: 'Body', secondaryButton: ${button('ok')} })`,
    select: `SelectDialog({ title: 'Title', content: 'Body', radioContent: [{ title: 'ok', action: () => log('ok') }] })`,
    custom: `CustomContentDialog({ primaryTitle: 'Title', contentBuilder: () => { this.body() }, buttons: [${button('ok')}] })`,
  }
  const opening = (builder) => `new CustomDialogController({ builder: ${builder} }).open()`
  const actions = Object.entries({
    ...dialogs,
    tips: "TipsDialog({ checkTips: 'Never again', onCheckedChange: log })",
    loading: "LoadingDialog({ content: 'Wait' })",
  }).map(([name, builder]) => [name, opening(builder)])
  const { screen, values } = await launch(t, Object.fromEntries(actions), {
    members: "@Builder body() { Text('Body') }",
  })
  for (const name of Object.keys(dialogs)) {
    await screen.click(name)
    t.is(screen.find({ type: 'Dialog' }).text, 'Title\nBody\nok')
    await screen.click('ok')
    t.deepEqual(values(), ['ok'])
  }
  await screen.click('tips')
  await screen.click({ type: 'Checkbox' })
  t.deepEqual(values(), [true])
  await screen.back()
  await screen.click('loading')
  t.is(screen.find({ type: 'Dialog' }).text, 'Wait')
})

test('a Chip follows its label, and goes when it is closed', async (t) => {
  const { screen, values } = await launch(
    t,
    {},
    {
      members: '@State count: number = 0',
      content: `Chip({ label: { text: 'n' + this.count }, onClicked: () => this.count++, onClose: () => log('closed') })`,
    },
  )
  for (const target of ['n0', 'n1', symbol('xmark')]) await screen.click(target)
  t.deepEqual([values(), screen.texts()], [['closed'], []])
})

test('headers and bars show their titles, and their items can be clicked', async (t) => {
  const { screen, values } = await launch(
    t,
    {},
    {
      members: `@State tools: ToolBarOptions = new ToolBarOptions()
      aboutToAppear() {
        this.tools.push({ content: 'cut', action: () => log('cut') })
        this.tools.push({ content: 'paste', state: ItemState.DISABLE })
      }`,
      content: `SubHeader({ primaryTitle: 'Recent', operationType: OperationType.BUTTON, operationItem: [${button('more')}] })
      ComposeTitleBar({ title: 'Inbox', menuItems: [{ value: 'pen.png', isEnabled: true, action: () => log('pen') }] })
      EditableTitleBar({ leftIconStyle: EditableLeftIconType.Cancel, title: 'Edit', onSave: () => log('save'), onCancel: () => log('cancel') })
      SelectTitleBar({ options: [{ value: 'All' }, { value: 'Mine' }], selected: 0, onSelected: log })
      ToolBar({ toolBarList: this.tools, toolBarModifier: new ToolBarModifier().stateEffect(false) })`,
    },
  )
  t.deepEqual(screen.texts(), ['Recent', 'more', 'Inbox', 'Edit', 'All', 'cut', 'paste'])
  for (const target of [
    'more',
    { image: 'pen.png' },
    symbol('checkmark'),
    symbol('xmark'),
    'All',
    'Mine',
    'cut',
  ])
    await screen.click(target)
  t.deepEqual(values(), ['more', 'pen', 'save', 'cancel', 1, 'cut'])
  await t.throwsAsync(screen.click('paste'), { message: /it is disabled/ })
})

test('a ChipGroup reports its selection, and a counter keeps within its range', async (t) => {
  const { screen, values } = await launch(
    t,
    {},
    {
      content: `ChipGroup({ items: [{ label: { text: 'a' } }, { label: { text: 'b' } }], multiple: true, onChange: log })
      CounterComponent({ options: { type: CounterType.LIST, numberOptions: { label: 'Cups', value: 1, max: 4, step: 2, onChange: log } } })`,
    },
  )
  const [plus, minus] = [symbol('plus'), symbol('minus')]
  for (const target of ['b', 'a', plus, plus, plus, minus]) await screen.click(target)
  t.deepEqual(values(), [[0, 1], [1], 3, 4, 2])
  t.deepEqual(screen.texts(), ['a', 'b', 'Cups', '2'])
})

test("V2's segment buttons write their selection back", async (t) => {
  const items = (...texts) =>
    `new SegmentButtonV2Items(${JSON.stringify(texts.map((text) => ({ text })))})`
  const { screen } = await launch(
    t,
    {},
    {
      members: '@State one: number = 0; @State many: number[] = [0]',
      content: `TabSegmentButtonV2({ items: ${items('a', 'b')}, selectedIndex: this.one!! })
      MultiCapsuleSegmentButtonV2({ items: ${items('x', 'y')}, selectedIndexes: this.many, $selectedIndexes: (all) => { this.many = all } })
      Text(this.one + ' ' + this.many.join())`,
    },
  )
  for (const text of ['b', 'y']) await screen.click(text)
  t.is(screen.texts().at(-1), '1 0,1')
})

test("V2's dialogs close on a choice", async (t) => {
  const opening = (builder) =>
    `await promptAction.openCustomDialog({ builder: () => { this.${builder}() } })`
  const { screen, values } = await launch(
    t,
    { alert: opening('alert'), select: opening('select') },
    {
      members: `@Builder alert() {
        AlertDialogV2({ content: 'Sure?', primaryButton: new AdvancedDialogV2Button({ content: 'ok', action: () => log('ok') }) })
      }
      @Builder select() { SelectDialogV2({ title: 'Fruit', radioContent: [{ title: 'pear', action: () => log('pear') }] }) }`,
    },
  )
  for (const text of ['alert', 'ok', 'select', 'pear']) await screen.click(text)
  t.deepEqual(
    [values(), screen.texts()],
    [
      ['ok', 'pear'],
      ['alert', 'select'],
    ],
  )
})
