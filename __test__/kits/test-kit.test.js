import test from 'ava'
import { abilityAccessCtrl, UIAbility } from 'ohkits/AbilityKit'
import { window } from 'ohkits/ArkUI'
import { abilityDelegatorRegistry, Driver, MatchPattern, ON } from 'ohkits/TestKit'

import { inApp, SECOND } from '../support/device.js'
import { launchPages } from '../support/project.js'

const { AbilityLifecycleState, getAbilityDelegator } = abilityDelegatorRegistry

const PAGE = `
@Entry @Component struct Index {
  @State count: number = 0
  @State name: string = ''
  @State isLate: boolean = false
  @State edge: string = 'start'
  aboutToAppear() { setTimeout(() => { this.isLate = true }, 1000) }
  build() {
    Column() {
      Text('Count ' + this.count).id('count')
      Button('Add').id('add').accessibilityDescription('adds one').onClick(() => { this.count++ })
        .gesture(LongPressGesture().onAction(() => { this.count = 100 }))
      Button('Locked').id('locked').enabled(false).onClick(() => { this.count = -1 })
      TextInput({ placeholder: 'Name' }).id('name').onChange((value) => { this.name = value })
      Toggle({ type: ToggleType.Switch, isOn: false }).id('toggle')
      Text('Hello ' + this.name).id('greeting')
      if (this.isLate) { Text('Late').id('late') } else { Text('Early').id('early') }
      List() {
        ListItem() { Text('First').id('first') }
        ListItem() { Text('Last').id('last') }
      }.id('list').onReachEnd(() => { this.edge = 'end' }).onReachStart(() => { this.edge = 'start' })
      Text(this.edge).id('edge')
    }
  }
}`

const onPage = (body) => async (t) => {
  const { device, app } = await launchPages(t, { Index: PAGE })
  const driver = Driver.create()
  const find = async (id) => driver.findComponent(ON.id(id))
  const textOf = async (id) => (await find(id)).getText()
  await app.run((context) => body(t, { device, context, driver, find, textOf }))
}

test(
  'a matcher finds the components that meet all its conditions',
  onPage(async (t, { driver }) => {
    for (const [on, ids] of [
      [ON.text('Count 0'), ['count']],
      [ON.text('Count'), undefined],
      [ON.text('unt', MatchPattern.CONTAINS), ['count']],
      [ON.text('L', MatchPattern.STARTS_WITH), ['locked', 'last']],
      [ON.text('st', MatchPattern.ENDS_WITH), ['first', 'last']],
      [ON.text('Count \\d', MatchPattern.REG_EXP), ['count']],
      [ON.text('count \\d', MatchPattern.REG_EXP), undefined],
      [ON.text('count \\d', MatchPattern.REG_EXP_ICASE), ['count']],
      [ON.hint('Name'), ['name']],
      [ON.description('adds one'), ['add']],
      [ON.type('Button').enabled(false), ['locked']],
      [ON.type('Button').enabled().clickable(), ['add']],
      [ON.checkable().checked(false), ['toggle']],
      [ON.scrollable(), ['list']],
      [ON.type('Text').isBefore(ON.id('add')), ['count']],
      [ON.type('Text').isAfter(ON.id('last')), ['edge']],
      [ON.type('Text').within(ON.id('list')), ['first', 'last']],
      [ON.id('add').inWindow('com.example.other'), undefined],
    ]) {
      const found = await driver.findComponents(on)
      const foundIds = found && (await Promise.all(found.map((each) => each.getId())))
      t.deepEqual(foundIds, ids ?? null, String(on))
    }
  }),
)

test(
  'touches reach the page, but not a disabled button',
  onPage(async (t, { find, textOf }) => {
    const [add, locked, toggle] = await Promise.all(['add', 'locked', 'toggle'].map(find))
    await add.doubleClick()
    await locked.click()
    t.is(await textOf('count'), 'Count 2')
    await add.longClick()
    t.is(await textOf('count'), 'Count 100')
    await toggle.click()
    t.deepEqual([await toggle.isChecked(), await locked.isEnabled()], [true, false])
  }),
)

test(
  'text is typed and cleared, and a list is scrolled and searched',
  onPage(async (t, { find, textOf }) => {
    const [name, list] = await Promise.all(['name', 'list'].map(find))
    await name.inputText('小明')
    t.is(await textOf('greeting'), 'Hello 小明')
    await name.clearText()
    t.is(await textOf('greeting'), 'Hello ')
    await list.scrollToBottom()
    t.is(await textOf('edge'), 'end')
    await list.scrollToTop()
    t.is(await textOf('edge'), 'start')
    t.is(await (await list.scrollSearch(ON.text('Last'))).getType(), 'Text')
    t.is(await list.scrollSearch(ON.text('Add')), null)
  }),
)

test(
  'a component is waited for, and one that has gone answers nothing',
  onPage(async (t, { device, driver, find }) => {
    const early = await find('early')
    await t.throwsAsync(driver.assertComponentExist(ON.id('late')), {
      code: 17000003,
      message: /ON\.id\(late\)[^]*Early/,
    })
    const waits = [200, 5 * SECOND].map((ms) => driver.waitForComponent(ON.id('late'), ms))
    await device.clock.advance(2 * SECOND)
    t.is(await waits[0], null)
    t.is(await (await waits[1]).getText(), 'Late')
    for (const member of ['getText', 'getId', 'getType', 'isEnabled', 'isChecked', 'click'])
      await t.throwsAsync(early[member](), { code: 17000004 }, member)
  }),
)

test(
  "the display's size follows its rotation",
  onPage(async (t, { context, driver }) => {
    t.deepEqual(await driver.getDisplaySize(), { x: 1080, y: 2340 })
    const main = await window.getLastWindow(context)
    await main.setPreferredOrientation(window.Orientation.LANDSCAPE)
    t.deepEqual(await driver.getDisplaySize(), { x: 2340, y: 1080 })
  }),
)

for (const key of ['pressBack', 'pressHome']) {
  test(
    `${key} on the first page leaves the app`,
    onPage(async (t, { device, driver }) => {
      await driver[key]()
      t.like(device.abilities.list(), [{ state: 'background' }])
    }),
  )
}

const CAMERA = 'ohos.permission.CAMERA'

test(
  "a system dialog's button is found and clicked",
  inApp({ requestPermissions: [CAMERA] }, async (t, { context }) => {
    const asked = abilityAccessCtrl.createAtManager().requestPermissionsFromUser(context, [CAMERA])
    const button = await Driver.create().findComponent(ON.text('允许').clickable())
    t.is(await button.getText(), '允许')
    await button.click()
    t.like(await asked, { authResults: [0] })
  }),
)

test(
  "the screen's own elements are live, and act as the driver's do",
  onPage(async (t, { device: { screen, clock } }) => {
    const [count, early] = [screen.find(/^Count/), screen.find('early')]
    t.like(screen.find('Locked'), { id: 'locked', isEnabled: false, args: ['Locked'] })
    t.like(screen.find('add').attributes, { accessibilityDescription: 'adds one' })
    await screen.longPress('Add')
    t.is(count.text, 'Count 100')
    await screen.type('name', '小明')
    t.is(screen.find('name').value, '小明')
    await screen.swipe({ type: 'List' }, 'up')
    t.is(screen.find('edge').text, 'end')
    t.is(screen.findAll({ type: 'ListItem' }).length, 2)
    await clock.advance(SECOND)
    t.false(early.isShown)
    t.throws(() => screen.find('early'), { message: /Nothing on screen matches 'early'/ })
  }),
)

const MAIN = { bundleName: 'com.example.app', abilityName: 'Main' }
const withAbility = (body) =>
  inApp({ abilities: [{ name: 'Main', entry: class extends UIAbility {} }] }, (t, { device }) =>
    body(t, { device, delegator: getAbilityDelegator() }),
  )

test(
  'the delegator starts an ability, and moves it through its states',
  withAbility(async (t, { device, delegator }) => {
    const heard = []
    const monitor = { abilityName: 'Main', onAbilityBackground: () => heard.push('background') }
    const waits = Promise.all([
      delegator.waitAbilityMonitor(monitor),
      delegator.waitAbilityStageMonitor({ moduleName: 'entry', srcEntrance: '' }),
    ])
    await delegator.startAbility(MAIN)
    const [ability, stage] = await waits
    t.is(await delegator.getCurrentTopAbility(), ability)
    t.is(stage.context.getApplicationContext(), delegator.getAppContext())

    await delegator.doAbilityBackground(ability)
    t.is(delegator.getAbilityState(ability), AbilityLifecycleState.BACKGROUND)
    await delegator.doAbilityForeground(ability)
    t.is(delegator.getAbilityState(ability), AbilityLifecycleState.FOREGROUND)

    await delegator.removeAbilityMonitor(monitor)
    await ability.context.terminateSelf()
    await device.clock.advance(0)
    t.is(delegator.getAbilityState(ability), AbilityLifecycleState.DESTROY)
    t.deepEqual(heard, ['background'])
    await t.throwsAsync(delegator.doAbilityForeground(ability), { code: 16000100 })
  }),
)

test(
  'a monitor hears nothing of another module, and a wait for it runs out',
  withAbility(async (t, { device, delegator }) => {
    const monitor = { abilityName: 'Main', moduleName: 'other', onAbilityCreate: () => t.fail() }
    await delegator.addAbilityMonitor(monitor)
    const wait = t.throwsAsync(delegator.waitAbilityMonitor(monitor, SECOND), { code: 16000100 })
    await delegator.startAbility(MAIN)
    await device.clock.advance(SECOND)
    await wait
    await t.throwsAsync(delegator.startAbility({ ...MAIN, abilityName: 'Absent' }), {
      code: 16000001,
    })
  }),
)

test(
  'aa starts and stops apps, and no other command runs',
  withAbility(async (t, { device, delegator }) => {
    const other = { name: 'Main', entry: class extends UIAbility {} }
    await device.install({ bundleName: 'com.example.other', abilities: [other] })
    const run = (command) => delegator.executeShellCommand(command)
    t.like(await run('aa start -b com.example.other -a Main --ps who "A B" --pi n 3'), {
      exitCode: 0,
    })
    t.like(device.abilities.history(), [{ want: { parameters: { who: 'A B', n: 3 } } }])
    t.like(await run('aa force-stop com.example.other'), { exitCode: 0 })
    t.deepEqual(device.abilities.list(), [])
    t.regex((await run('aa start -b com.example.other -a Absent')).stdResult, /failed to start/)
    for (const command of ['echo hello', 'aa dump'])
      await t.throwsAsync(run(command), { code: 801 })
  }),
)

test(
  'what the delegator prints is logged',
  withAbility(async (t, { device, delegator }) => {
    await delegator.print('started')
    await delegator.finishTest('finished', 0)
    t.like(device.log.entries(), [{ message: 'started' }, { message: 'finished' }])
    t.is(abilityDelegatorRegistry.getArguments().bundleName, 'com.example.app')
  }),
)
