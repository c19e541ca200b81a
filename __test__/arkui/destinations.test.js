import test from 'ava'

import { launchButtons } from '../support/buttons.js'
import { launchPages } from '../support/project.js'

const EVENTS = ['WillAppear', 'Appear', 'WillShow', 'Shown', 'Active']
const LEAVING = ['WillHide', 'WillDisappear', 'Inactive', 'Hidden', 'DisAppear']

/** A `Navigation` under a button for each step. Gives a function that runs one and returns its log. */
async function launch(t, steps, { events = [], content = '' } = {}) {
  const { screen, logged } = await launchPages(t, {
    Index: `import { router, uiObserver } from '@kit.ArkUI'
    function log(...values) { console.log(values.join(' ')) }
    function nameOf(end) { return end.pathInfo?.name ?? end.name ?? end }
    @Component struct Where { build() { Text([this.queryNavDestinationInfo()?.name,
      this.queryNavigationInfo()?.navigationId, this.queryRouterPageInfo().name].join()) } }
    @Entry @Component struct Index {
      stack: NavPathStack = new NavPathStack()
      inner: NavPathStack = new NavPathStack()
      @Builder page(name: string) { if (name !== 'absent') {
        NavDestination() { Text('page ' + name); ${content} }
          .mode(name === 'dialog' ? NavDestinationMode.DIALOG : NavDestinationMode.STANDARD)
          .onResult((value) => log(name, 'result', value))
          .onNewParam((value) => log(name, 'param', value))
          ${events.map((event) => `.on${event}(() => log(name, '${event}'))`).join('')}
      } }
      build() { Column() {
        ${steps.map((code, at) => `Button('#${at}').onClick(async () => { const stack = this.stack; ${code} })`).join('\n')}
        Navigation(this.stack) { Text('bar') }.id('main').navDestination(this.page)
      } }
    }`,
    Other: "@Entry @Component struct Other { build() { Text('other') } }",
  })
  let step = 0
  const next = async () => {
    const seen = logged().length
    await screen.click(`#${step++}`)
    return logged().slice(seen).join(', ')
  }
  return { next, screen, shown: () => screen.texts().filter((text) => !text.startsWith('#')) }
}

const push = (name) => `stack.pushPathByName('${name}', 0);`

test('lifecycles interleave in the order of the platform', async (t) => {
  const steps = [push('a'), push('b'), 'stack.pop(7)', push('dialog')]
  const { next, shown } = await launch(t, steps, { events: [...EVENTS, ...LEAVING] })
  t.is(await next(), 'a WillAppear, a Appear, a WillShow, a Shown, a Active')
  t.is(
    await next(),
    'b WillAppear, a WillHide, b Appear, b WillShow, a Inactive, a Hidden, b Shown, b Active',
  )
  t.is(
    await next(),
    'b WillHide, a WillShow, b Inactive, b Hidden, b WillDisappear, a Shown, a Active, a result 7, b DisAppear',
  )
  t.regex(await next(), /dialog WillShow, a Inactive, dialog Shown/)
  t.deepEqual(shown(), ['page a', 'page dialog'])
})

test('a page that does not exist is refused, and the stack stays as it was', async (t) => {
  const report = '.catch(({ code }) => log(code, stack.getAllPathName()))'
  const { next, shown } = await launch(t, [
    "await stack.pushDestinationByName('a', 0); log('pushed')",
    `stack.pushDestinationByName('absent', 0)${report}`,
    `stack.replaceDestination({ name: 'absent' })${report}`,
  ])
  t.deepEqual([await next(), await next(), await next()], ['pushed', '100006 a', '100006 a'])
  t.deepEqual(shown(), ['page a'])
})

test('pages are kept by singletons, by a pop and push at once, and by setPathStack', async (t) => {
  const steps = [
    push('a') + push('b'),
    "stack.pushPath({ name: 'a', param: 2 }, { launchMode: LaunchMode.MOVE_TO_TOP_SINGLETON })",
    `stack.pop(); ${push('a')}`,
    "stack.pop(); stack.pushPath({ name: 'a' }, { launchMode: LaunchMode.NEW_INSTANCE })",
    "stack.setPathStack([{ name: 'c' }, ...stack.getPathStack().reverse()])",
    'stack.removeByNavDestinationId(stack.getPathStack()[1].navDestinationId); log(stack.getAllPathName())',
  ]
  const { next } = await launch(t, steps, { events: ['WillAppear'] })
  await next()
  for (const expected of ['a param 2', '', 'a WillAppear', 'c WillAppear', 'c,b'])
    t.is(await next(), expected)
})

test('an interception can redirect', async (t) => {
  const { next, shown } = await launch(t, [
    `stack.setInterception({
      willShow: (from, to) => { log('will', nameOf(from), nameOf(to)); stack.pop(); ${push('login')} },
      didShow: (from, to, operation) => log('did', nameOf(from), nameOf(to), operation),
    }); ${push('account')}`,
  ])
  t.is(await next(), 'will navBar account, did navBar login 1')
  t.deepEqual(shown(), ['page login'])
})

test('a component can ask where it is, and a stack for its parent', async (t) => {
  const steps = [push('a'), 'log(this.inner.getParent() === stack, stack.getParent() === null)']
  const { next, shown } = await launch(t, steps, { content: 'Where(); Navigation(this.inner)' })
  await next()
  t.deepEqual(shown(), ['page a', 'a,main,pages/Index'])
  t.is(await next(), 'true true')
})

test('observers hear of destinations, tabs and pages until they are taken off', async (t) => {
  const steps = [
    `uiObserver.on('navDestinationUpdate', { navigationId: 'main' }, ({ state }) => log(state))
    uiObserver.on('navDestinationUpdate', { navigationId: 'else' }, () => log('wrong'))
    uiObserver.on('tabContentUpdate', ({ id, index, state }) => log(id, index, state))
    ${push('a')}`,
    `uiObserver.off('navDestinationUpdate', { navigationId: 'main' })
    uiObserver.on('navDestinationSwitch', this.getUIContext(),
      ({ from, to, operation }) => log(nameOf(from), nameOf(to), operation))
    stack.pop()`,
    `this.getUIContext().getUIObserver().on('routerPageUpdate', ({ name, index, state }) => log(name, index, state))
    router.pushUrl({ url: 'pages/Other' })`,
  ]
  const { next } = await launch(t, steps, {
    content: "Tabs() { TabContent().tabBar('x') }.id('tabs')",
  })
  t.is(await next(), '6, tabs 0 0, 2, 4, 0, 8')
  t.is(await next(), 'a navBar 2')
  t.is(await next(), 'pages/Other 2 0, pages/Index 1 3, pages/Other 2 2')
})

test('a Navigation with no builder refuses every page', async (t) => {
  const { screen, values } = await launchButtons(
    t,
    { go: "await this.stack.pushDestination({ name: 'a' }).catch(({ code }) => log(code))" },
    { members: 'stack: NavPathStack = new NavPathStack()', content: 'Navigation(this.stack)' },
  )
  await screen.click('go')
  t.deepEqual(values(), [100005])
})

test('in split mode, the navigation bar shows beside the top page', async (t) => {
  const { screen, values } = await launchButtons(
    t,
    { go: "this.stack.pushPathByName('a', 0)", split: 'this.mode = NavigationMode.Split' },
    {
      members: `stack: NavPathStack = new NavPathStack()
        @State mode: NavigationMode = NavigationMode.Auto
        @Builder page(name: string) { NavDestination() { Text(name) } }`,
      content: `Navigation(this.stack) { Text('bar') }.navDestination(this.page).mode(this.mode)
        .onNavigationModeChange(log).onNavBarStateChange(log)`,
    },
  )
  await screen.click('go')
  await screen.click('split')
  t.deepEqual(screen.texts(), ['go', 'split', 'bar', 'a'])
  t.deepEqual(values(), [0, true, false, 1, true])
})

test('a home destination stands in for the navigation bar', async (t) => {
  const { screen } = await launchButtons(
    t,
    { go: "this.stack.pushPathByName('a', 0)" },
    {
      members: `stack: NavPathStack = new NavPathStack()
        @Builder page(name: string) { NavDestination() { Text(name) } }`,
      content: "Navigation(this.stack, { name: 'home' }) { Text('bar') }.navDestination(this.page)",
    },
  )
  await screen.click('go')
  t.deepEqual(screen.texts(), ['go', 'a'])
  await screen.back()
  t.deepEqual(screen.texts(), ['go', 'home'])
})
