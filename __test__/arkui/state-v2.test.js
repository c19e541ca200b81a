import test from 'ava'

import { launchPages } from '../support/project.js'

const IMPORTS = `import { AppStorageV2, PersistenceV2, Type, UIUtils } from '@kit.ArkUI'
function failure(work: () => void) {
  try { work() } catch (error) { console.log(String(error.code ?? error.message)) }
}
`

/** A page whose button `go` runs `action`, and that shows `text`. */
const launch = async (t, { above = '', members = '', text = "''", action = '' }) =>
  launchPages(t, {
    Index: `${IMPORTS}${above}
    @Entry @ComponentV2 struct Index {
      ${members}
      build() { Column() { Text(${text}); Button('go').onClick(() => { ${action} }) } }
    }`,
  })

test('AppStorageV2 keeps one object for each key, of one type', async (t) => {
  const { screen, logged } = await launch(t, {
    above: '@ObservedV2 class Count { @Trace n: number = 0 }\nclass Other {}',
    members: '@Local count: Count = AppStorageV2.connect(Count, () => new Count())!',
    text: "'n ' + this.count.n",
    action: `AppStorageV2.connect(Count)!.n++
      AppStorageV2.connect(Count, 'second', () => new Count())
      failure(() => AppStorageV2.connect(Other, 'second'))
      AppStorageV2.remove(Count)
      failure(() => AppStorageV2.connect(Count))
      console.log(AppStorageV2.keys().join())`,
  })
  await screen.click('go')
  t.is(screen.texts()[0], 'n 1')
  t.deepEqual(logged(), [
    'The key "second" holds a Count, not a Other.',
    'Nothing is stored under "Count", so connecting needs a default creator.',
    'second',
  ])
})

test('PersistenceV2 brings objects back after a reboot, with their classes', async (t) => {
  const { screen, device, app } = await launch(t, {
    above: `@ObservedV2 class Pet { @Trace age: number = 0; say() { return 'age' + this.age } }
    @ObservedV2 class Home {
      @Type(Pet) @Trace pets: Pet[] = []
      @Trace tags: Set<string> = new Set()
      note: string = 'none'
    }`,
    members: `@Local home: Home =
      PersistenceV2.globalConnect({ type: Home, defaultCreator: () => new Home() })!`,
    text: '[this.home.pets.map((pet) => pet.say()), this.home.tags.size, this.home.note].join()',
    action: `if (this.home.pets.length === 0) this.home.pets.push(new Pet())
      else if (this.home.tags.size === 0) this.home.tags.add('a')
      else if (this.home.pets[0].age === 0) this.home.pets[0].age++
      else if (this.home.note === 'none') { this.home.note = 'saved'; PersistenceV2.save(Home) }
      else PersistenceV2.remove('Home')`,
  })
  for (const shown of ['age0,0,none', 'age0,1,none', 'age1,1,none', 'age1,1,saved', ',0,none']) {
    await screen.click('go')
    await device.reboot()
    await app.launch()
    t.is(screen.texts()[0], shown)
  }
})

test('PersistenceV2 reports what it cannot save', async (t) => {
  const { screen, logged } = await launch(t, {
    above: 'class Loop { self: Loop = this }',
    action: `PersistenceV2.notifyOnError((key, reason) => console.log(key + ' ' + reason))
      PersistenceV2.connect(Loop, () => new Loop())`,
  })
  await screen.click('go')
  t.deepEqual(logged(), ['Loop serialization'])
})

test('makeObserved sees changes at any depth, and getTarget goes round it', async (t) => {
  const { screen } = await launch(t, {
    members: `data = UIUtils.makeObserved({ rows: [{ n: 1 }], map: new Map([['a', { n: 1 }]]) })
      step: number = 0`,
    text: "this.data.rows.map((row) => row.n) + ' ' + this.data.map.get('a').n",
    action: `[
      () => this.data.rows[0].n++,
      () => this.data.rows.push({ n: 7 }),
      () => this.data.map.forEach((item) => item.n++),
      () => UIUtils.getTarget(this.data).rows.pop(),
    ][this.step++]()`,
  })
  for (const shown of ['2 1', '2,7 1', '2,7 2', '2,7 2']) {
    await screen.click('go')
    t.is(screen.texts()[0], shown)
  }
})

test('monitors can be added and cleared, and bindings write through', async (t) => {
  const { screen, logged } = await launch(t, {
    members: `@Local n: number = 0
      heard(monitor: IMonitor) { console.log('heard ' + monitor.value().now) }`,
    action: `UIUtils.addMonitor(this, 'n', this.heard, { isSynchronous: true })
      this.n++
      UIUtils.makeBinding(() => this.n, (n) => this.n = n).value += 5
      UIUtils.clearMonitor(this, 'n')
      this.n++
      failure(() => UIUtils.addMonitor({}, 'n', this.heard))
      failure(() => UIUtils.addMonitor(this, 1, this.heard))
      failure(() => UIUtils.addMonitor(this, 'n', () => {}))`,
  })
  await screen.click('go')
  t.deepEqual(logged(), ['heard 1', 'heard 6', '130000', '130001', '130002'])
})

test('@Computed runs once for each change, and nested arrays are observed', async (t) => {
  const { screen, logged } = await launch(t, {
    members: `@Local grid: number[][] = [[1]]
      @Computed get double() { console.log('ran'); return this.grid[0][0] * 2 }`,
    text: "this.double + ' ' + this.double",
    action: 'this.grid[0][0]++',
  })
  await screen.click('go')
  t.is(screen.texts()[0], '4 4')
  t.deepEqual(logged(), ['ran', 'ran'])
})

test('a @Prop that is given undefined starts with its default, and null is a value', async (t) => {
  const { screen } = await launchPages(t, {
    Index: `@Component struct Child {
      @Prop name?: string = 'default'
      @State other: string | null = 'own'
      build() { Text(this.name + ' ' + this.other) }
    }
    @Entry @Component struct Index {
      @State name?: string = undefined
      build() { Column() {
        Child({ name: this.name, other: null })
        Button('go').onClick(() => this.name = this.name ? undefined : 'given')
      } }
    }`,
  })
  for (const shown of ['default null', 'given null', 'undefined null']) {
    t.is(screen.texts()[0], shown)
    await screen.click('go')
  }
})

test("Environment puts the device's settings into AppStorage", async (t) => {
  const { screen } = await launchPages(t, {
    Index: `Environment.envProps([{ key: 'colorMode', defaultValue: 9 }, { key: 'x', defaultValue: 3 }])
    @Entry @Component struct Index {
      @StorageProp('colorMode') mode: number = -1
      build() { Column() {
        Text([this.mode, AppStorage.get('x'), Environment.envProp('x', 4), Environment.keys()].join())
        Button('dark').onClick(() => getContext(this).getApplicationContext().setColorMode(0))
      } }
    }`,
  })
  t.is(screen.texts()[0], '0,3,false,colorMode,x')
  await screen.click('dark')
  t.is(screen.texts()[0], '1,3,false,colorMode,x')
})

test('enableV2Compatibility lets a V2 component see a V1 object change', async (t) => {
  const { screen } = await launch(t, {
    members: '@Local pet = UIUtils.enableV2Compatibility(UIUtils.makeV1Observed({ age: 1 }))',
    text: "'age ' + this.pet.age",
    action: 'this.pet.age++',
  })
  await screen.click('go')
  t.is(screen.texts()[0], 'age 2')
})

const REUSABLE = {
  V1: {
    item: `@Reusable @Component struct Item {
      @Prop step: number
      @State own: number = 0
      get total() { return this.step + this.own }`,
    page: '@Component struct Index { @State',
    attribute: "reuseId(this.step < 4 ? 'a' : 'b')",
    reused: { text: 'total 12', log: 'reuse 2' },
  },
  V2: {
    item: `@ReusableV2 @ComponentV2 struct Item {
      @Param step: number = 0
      @Local own: number = 0
      @Computed get total() { return this.step + this.own }`,
    page: '@ComponentV2 struct Index { @Local',
    attribute: "reuse({ reuseId: () => this.step < 4 ? 'a' : 'b' })",
    reused: { text: 'total 2', log: 'reuse undefined' },
  },
}

for (const [generation, { item, page, attribute, reused }] of Object.entries(REUSABLE))
  test(`a reusable component of ${generation} comes back under its reuse id`, async (t) => {
    const { screen, logged } = await launchPages(t, {
      Index: `${item}
        aboutToAppear() { this.own = 10; console.log('appear') }
        aboutToRecycle() { console.log('recycle') }
        aboutToReuse(params) { console.log('reuse ' + params?.step) }
        aboutToDisappear() { console.log('disappear') }
        build() { Text('total ' + this.total) }
      }
      @Entry ${page} step: number = 0
        build() { Column() {
          if (this.step % 2 === 0) { Item({ step: this.step }).${attribute} }
          Button('go').onClick(() => this.step++)
          Button('leave').onClick(() => this.getUIContext().getRouter().replaceUrl({ url: 'pages/End' }))
        } }
      }`,
      End: "@Entry @Component struct End { build() { Text('end') } }",
    })
    await screen.click('go')
    await screen.click('go')
    t.is(screen.texts()[0], reused.text)
    for (const label of ['go', 'go', 'leave']) await screen.click(label)
    t.deepEqual(logged(), [
      'appear',
      'recycle',
      reused.log,
      'recycle',
      'appear',
      'disappear',
      'disappear',
    ])
  })

test('state that is set in rendering settles', async (t) => {
  const { screen } = await launchPages(t, {
    Index: `@Entry @Component struct Index {
      @State box = { n: 1, isBusy: false }
      read() { this.box.isBusy = true; this.box.isBusy = false; return 'n' + this.box.n }
      build() { Column() {
        Text(this.read()); Text(this.read()); Text(this.read())
        Button('go').onClick(() => this.box.n++)
      } }
    }`,
  })
  await screen.click('go')
  t.deepEqual(screen.texts(), ['n2', 'n2', 'n2', 'go'])
})

test('a static @Trace is observed, and a getter may count its own runs', async (t) => {
  const { screen } = await launch(t, {
    above: '@ObservedV2 class Shared { @Trace static n: number = 18 }',
    members: '@Local runs: number = 0\n@Computed get n() { this.runs++; return Shared.n }',
    text: "this.n + ' ' + this.runs",
    action: 'Shared.n++',
  })
  await screen.click('go')
  t.is(screen.texts()[0], '19 2')
})

test('the deprecated IsMutable and @system.prompt work', async (t) => {
  const { screen } = await launch(t, {
    above: "import prompt from '@system.prompt'",
    action: `AppStorage.setOrCreate('a', 1)
      prompt.showToast({ message: AppStorage.IsMutable('a') + ' ' + AppStorage.IsMutable('b') })`,
  })
  await screen.click('go')
  t.true(screen.texts().includes('true false'))
})
