import test from 'ava'

import { launchPages } from '../support/project.js'

const page = (build, { before = '', members = '', after = '' } = {}) => `${before}
@Entry @Component struct Index {
  ${members}
  build() { Column() {
    ${build}
  } }
}
${after}`

const launch = async (t, build, { pages, ...parts } = {}) =>
  launchPages(t, { Index: page(build, parts), ...pages })

const BOX = `@Component export struct Box {
  @BuilderParam content: () => void
  build() { Column() { Text('box'); this.content() } }
}`
const ITEM = '@Builder item(s: string) { Text(s) }'

for (const [name, texts, build, parts] of [
  ['a builder in brackets', ['a'], "ForEach(['a'], ((s: string) => { Text(s) }))"],
  [
    'a builder with `as`, holding a container',
    ['a'],
    "ForEach(['a'], ((s: string) => { Row() { Text(s) }.width(1) }) as (s: string) => void, (s: string) => s)",
  ],
  [
    'a function expression, which keeps `this`',
    ['a!'],
    "ForEach(['a'], function (s: string) { Row() { Text(s + this.mark) } })",
    { members: "mark: string = '!'" },
  ],
  [
    'arrows with no block',
    ['a', 'b', 'c'],
    `ForEach(['a'], (s: string) => Text(s).width(1))
     ForEach(['b'], (s: string): void => (this.item(s)))
     ForEach(['c'], s => Row() { Text(s) }.width(1))`,
    { members: ITEM },
  ],
  [
    'loops within loops',
    ['a1', 'a2'],
    "ForEach(['a'].map((s: string) => s), (s: string) => { ForEach([1, 2], (n: number) => { if (n) { Row() { Text(s + n) } } }) })",
  ],
  [
    "Repeat's builders in brackets",
    ['each a', 'special b'],
    `Repeat<string>(['a', 'b'])
      .each(((it: RepeatItem<string>) => { Row() { Text('each ' + it.item) } }))
      .key((s: string) => s)
      .templateId((s: string) => s)
      .template('b', ((it: RepeatItem<string>) => { Row() { Text('special ' + it.item) }.width(1) }))`,
  ],
  [
    'builders as values',
    ['box', 'a', 'box', 'b', 'box', 'c'],
    `Box({ content: () => { this.item('a') } })
     Box({ content: ((): void => this.item('b')) as () => void })
     Box({ content: this.item.bind(this, 'c') })`,
    { before: BOX, members: ITEM },
  ],
  [
    'an imported container with attributes after its children',
    ['box', 'box', 'in', 'after'],
    "Box() {\n Box() { Text('in') }\n.width(1) }\n.width(1)\n.height(2)\nText('after')",
    { before: "import { Box } from './Box'", pages: { Box: BOX } },
  ],
  [
    'a container from a namespace',
    ['box', 'in', 'box', 'a'],
    "ns.Box() { Text('in') }\n.width(1)\nForEach(['a'], (s: string) => { ns.Box() { Text(s) }.width(1) })",
    { before: "import * as ns from './Box'", pages: { Box: BOX } },
  ],
  [
    "a class with a component's name",
    ['home'],
    'Row() { Text(Path.HOME) }.width(1)',
    { before: "class Path { static HOME: string = 'home' }" },
  ],
  [
    'wrapped, static and optional builders',
    ['a', 'b', 'c', 'd'],
    `wrapped.builder('a')
     wrapBuilder(show).builder('b')
     Parts.show('c')
     this.absent?.()
     this.none?.builder('x')
     this.some?.builder('d')`,
    {
      before: `@Builder function show(s: string) { Text(s) }
        const wrapped = wrapBuilder(show)
        class Parts { @Builder static show(s: string) { Row() { Text(s) } } }`,
      members: '@BuilderParam absent?: () => void; none?: object; some?: object = wrapped',
    },
  ],
  [
    "a global builder, which has its caller's `this`",
    ['mine'],
    'show()',
    { before: '@Builder function show() { Text(this.own) }', members: "own: string = 'mine'" },
  ],
  [
    'parameters whose names start with $$, and !! where nothing writes back',
    ['a', 'b', 'c'],
    "one({ s: 'a' })\ntwo({ s: 'b' })\nthis.item(this.s!!)",
    {
      before: `@Builder function one($$: Args) { Text($$.s) }
        @Builder function two($$args: Args) { Text($$args.s) }`,
      members: `s?: string = 'c'\n${ITEM}`,
    },
  ],
  [
    'branches with no braces',
    ['b'],
    "if (false) Text('a'); else if (true) Text('b')\nelse Text('c')",
  ],
  [
    'names like those of the compiled code',
    ['1 2 3'],
    'Text(`${$} ${$ui} ${$it}`).id(`${$.toFixed()}${$it.toFixed()}`)',
    { before: 'const $ = 1, $ui = 2, $it = 3' },
  ],
  [
    "fields with the app's own decorator",
    ['LOUD given', 'LOUD unset', 'LOUD first'],
    "Child({ a: 'given' }); Text(this.b); Text(this.c)",
    {
      before: `function Loud(target: object, key: string) {
          let value = 'unset'
          Object.defineProperty(target, key, { get: () => 'LOUD ' + value, set: (next) => value = next })
        }
        @Component struct Child { @Loud a: string = ''; build() { Text(this.a) } }`,
      members: "@Loud private b?: string\n@Loud c: string = 'first'",
    },
  ],
  [
    "a decorator's argument that is declared further down",
    ['stored'],
    'Text(this.value)',
    {
      members: "@StorageLink(KEY) value: string = ''",
      after: "const KEY = 'key'\nAppStorage.setOrCreate(KEY, 'stored')",
    },
  ],
]) {
  test(`${name} shows`, async (t) =>
    t.deepEqual((await launch(t, build, parts)).screen.texts(), texts))
}

test("@Entry's storage may be declared after the struct", async (t) => {
  const { screen } = await launchPages(t, {
    Index: `@Entry(storage) @Component struct Index {
      @LocalStorageProp('n') n: number = 0
      build() { Text('n ' + this.n) }
    }
    const storage = new LocalStorage({ n: 7 }) // the last line`,
  })
  t.deepEqual(screen.texts(), ['n 7'])
})

test('a component that is given a LocalStorage keeps its links', async (t) => {
  const { screen } = await launch(t, "Text('parent ' + this.n); Child({ n: this.n }, storage)", {
    before: `const storage = new LocalStorage({ who: 'given' })
      @Component struct Child {
        @Link n: number
        @LocalStorageProp('who') who: string = 'default'
        build() { Text(this.who).onClick(() => this.n++) }
      }`,
    members: '@State n: number = 0',
  })
  await screen.click('given')
  t.deepEqual(screen.texts(), ['parent 1', 'given'])
})

for (const binding of ['$$this.form.names[0]', 'this.form.names[0]!!', '$$this.form!.names[0]']) {
  test(`${binding} is bound both ways`, async (t) => {
    const { screen } = await launch(
      t,
      `TextInput({ text: ${binding} }).id('name')
       Button('read').onClick(() => this.read = this.form.names[0])
       Text(this.read)`,
      { members: "@State form: Form = { names: [''] }\n@State read: string = ''" },
    )
    await screen.type({ id: 'name' }, 'typed')
    await screen.click('read')
    t.is(screen.texts().at(-1), 'typed')
  })
}

/** The attributes that a state's style would give. */
function applied(style) {
  const calls = []
  const record = (name, [value]) => (name === '$with' ? value(chain) : calls.push([name, value]))
  const chain = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args) => (record(name, args), chain),
    },
  )
  style(chain)
  return Object.fromEntries(calls)
}

test('stateStyles works in @Styles and @Extend, and its styles may use others', async (t) => {
  const { screen } = await launch(
    t,
    `Text('global').states()
     Text('extend').fancy(3)
     Text('method').own()
     Text('inline').stateStyles({ normal: this.wide, pressed: faint, focused: {}, disabled: {
       .faint()
       .wide();
     } }).height(9)`,
    {
      before: `@Styles function faint() { .opacity(0.5) }
        @Styles function states() { .stateStyles({ normal: { .opacity(1) }, pressed: { .faint().width(2) } }) }
        @Extend(Text) function fancy(n: number) { .width(1).stateStyles({ normal: { .fontSize(n) } }).height(2) }`,
      members: `size: number = 8
        @Styles wide() { .width(this.size) }
        @Styles own() { .height(1); .stateStyles({ normal: { .wide() } }) }`,
    },
  )
  const statesOf = (text) => Object.values(screen.find(text).attributes.stateStyles).map(applied)
  t.deepEqual(['global', 'extend', 'method', 'inline'].map(statesOf), [
    [{ opacity: 1 }, { opacity: 0.5, width: 2 }],
    [{ fontSize: 3 }],
    [{ width: 8 }],
    [{ width: 8 }, { opacity: 0.5 }, {}, { opacity: 0.5, width: 8 }],
  ])
})

test('an @Extend applies to its own component alone, and may use other styles', async (t) => {
  const { screen } = await launch(t, "Text('t').look().label(1); Button('b').look().label(2)", {
    before: `@Styles function nothing() {}
      @Extend(Text) function label(n: number) { .nothing().height(n) }
      @Extend(Text) function look() { .width(1) }
      @Extend(Button) function look() { .width(2) }
      @Extend(HdsNavigation) function unused() { .width(3) }`,
  })
  t.deepEqual(
    ['t', 'b'].map((text) => screen.find(text).attributes),
    [
      { width: 1, height: 1 },
      { width: 2, label: 2 },
    ],
  )
})

test('a mistake after an imported container is named with its own line', async (t) => {
  await t.throwsAsync(
    launchPages(t, {
      Index: '@Entry @Component struct Index { build() {\nBox() {}\n.width(1)\n.height(1 2)\n} }',
    }),
    { message: /Index\.ets:4: ',' expected/ },
  )
})
