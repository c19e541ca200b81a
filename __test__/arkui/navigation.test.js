import test from 'ava'

import { NavPathStack } from '../../dist/arkui/navigation/nav-path-stack.js'
import { launchButtons, pageOfButtons } from '../support/buttons.js'

const ROUTES = {
  push: "router.pushUrl({ url: 'pages/Other', params: { n: 1 } })",
  single: "router.pushUrl({ url: 'pages/Index', params: { n: 2 } }, router.RouterMode.Single)",
  replace: "router.replace({ url: 'pages/Other' })",
  named: "router.pushNamedRoute({ name: 'other' })",
  back: 'router.back()',
  home: "router.back({ url: 'pages/Index', params: { n: 3 } })",
  guard: "router.showAlertBeforeBackPage({ message: 'Leave?' })",
  unguard: 'router.hideAlertBeforeBackPage()',
  misplace: "await router.replaceUrl({ url: 'pages/Absent' }).catch(({ code }) => log(code))",
  clear: 'router.clear()',
  state: 'log(router.getState())',
  others: "log(router.getStateByUrl('pages/Other').map(({ index }) => index))",
  astray: `await router.pushUrl({ url: 'pages/Absent' }).catch(({ code }) => log(code))
    await router.replaceNamedRoute({ name: 'absent' }).catch(({ code }) => log(code))`,
  flood: `try { while (true) await router.pushUrl({ url: 'pages/Other' }) }
    catch ({ code }) { log([code, router.getLength()]) }`,
}

/** What is logged by clicking these buttons, which both pages have. */
async function follow(t, ...buttons) {
  const pages = { Other: pageOfButtons(ROUTES, { entry: "({ routeName: 'other' })" }) }
  const { screen, values } = await launchButtons(t, ROUTES, { pages })
  for (const button of buttons) await screen.click(button)
  return values()
}

test('the router pushes pages with parameters, and goes back to one by its url', async (t) => {
  t.deepEqual(await follow(t, 'push', 'state', 'push', 'others', 'home', 'state'), [
    { index: 2, name: 'Other', path: 'pages/', params: { n: 1 } },
    [2, 3],
    { index: 1, name: 'Index', path: 'pages/', params: { n: 3 } },
  ])
})

test('in single mode, a page on the stack moves to the top', async (t) => {
  t.like(await follow(t, 'push', 'single', 'state', 'others'), [
    { index: 2, name: 'Index', params: { n: 2 } },
    [1],
  ])
})

test('the router replaces, clears and finds pages by name', async (t) => {
  const buttons = ['replace', 'others', 'named', 'state', 'back', 'push', 'clear', 'others']
  t.like(await follow(t, ...buttons), [[1], { index: 2 }, [1]])
})

test('the router refuses a page that does not exist, and a 33rd', async (t) => {
  t.deepEqual(await follow(t, 'astray', 'flood'), [100002, 100004, [100003, '32']])
})

test('a replacement that does not exist has a code of its own', async (t) => {
  t.deepEqual(await follow(t, 'misplace'), [200002])
})

test('a page can have the user asked before it is left', async (t) => {
  const asked = ['push', 'guard', 'back', '取消', 'others', 'back', '确定', 'others']
  const unasked = ['push', 'guard', 'unguard', 'back', 'others']
  t.deepEqual(await follow(t, ...asked, ...unasked), [[2], [], []])
})

const STACK_CHANGES = [
  ['pop', [], 'ab'],
  ['popToName', ['a'], 'a'],
  ['popToName', ['absent'], 'abc'],
  ['moveToTop', ['a'], 'bca'],
  ['removeByName', ['b'], 'ac'],
  ['replacePathByName', ['d'], 'abd'],
  ['pushDestination', [{ name: 'a' }], 'abca'],
  ['pushDestinationByName', ['d'], 'abcd'],
  ['pushPath', [{ name: 'a' }, { launchMode: 1 }], 'bca'],
  ['pushPath', [{ name: 'b' }, { launchMode: 2 }], 'ab'],
  ['clear', [], ''],
]

for (const [method, args, expected] of STACK_CHANGES) {
  test(`${method} with ${JSON.stringify(args)} turns the path abc into "${expected}"`, async (t) => {
    const stack = new NavPathStack()
    for (const name of 'abc') stack.pushPathByName(name)
    await stack[method](...args)
    t.is(stack.getAllPathName().join(''), expected)
  })
}

test('a destination has its parameter, and gives a result to what pushed it', (t) => {
  const stack = new NavPathStack()
  const results = []
  stack.pushPathByName('a', 7, ({ info, result }) => results.push([info.name, result]))
  t.deepEqual(stack.getParamByName('a'), [7])
  stack.pop('done')
  t.deepEqual(results, [['a', 'done']])
})

test('a Navigation shows its title and menus as they change', async (t) => {
  const { screen } = await launchButtons(
    t,
    {},
    {
      members: "@State title: string = 'old'",
      content:
        "Navigation().title(this.title).menus([{ value: 'rename', action: () => this.title = 'new' }])",
    },
  )
  await screen.click('rename')
  t.deepEqual(screen.texts(), ['new', 'rename'])
})
