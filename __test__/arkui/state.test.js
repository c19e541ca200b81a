import test from 'ava'

import { launchPages } from '../support/project.js'

test('state flows down by @Prop, both ways by @Link and @Consume, and is watched', async (t) => {
  const { screen, logged } = await launchPages(t, {
    Index: `@Component struct Child {
      @Prop copy: number
      @Link shared: number
      @Consume theme: string
      build() { Column() {
        Text('copy ' + this.copy).onClick(() => this.copy += 10)
        Button('link').onClick(() => { this.shared++; this.theme = 'dark' })
      } }
    }
    @Entry @Component struct Index {
      @State @Watch('changed') count: number = 0
      @Provide theme: string = 'light'
      changed() { console.log('now ' + this.count) }
      build() { Column() { Text(this.theme + ' ' + this.count); Child({ copy: this.count, shared: $count }) } }
    }`,
  })
  await screen.click('copy 0')
  t.deepEqual(screen.texts(), ['light 0', 'copy 10', 'link'])
  await screen.click('link')
  t.deepEqual(screen.texts(), ['dark 1', 'copy 1', 'link'])
  t.deepEqual(logged(), ['now 1'])
})

test('changes are observed as deeply as on the platform, and no deeper', async (t) => {
  const { screen } = await launchPages(t, {
    Index: `@Observed class Pet { name: string = 'cat' }
    class Owner { pet: Pet = new Pet() }
    @Component struct PetView {
      @ObjectLink pet: Pet
      build() { Text('linked ' + this.pet.name) }
    }
    @Entry @Component struct Index {
      @State owner: Owner = new Owner()
      build() { Column() {
        Text('nested ' + this.owner.pet.name)
        PetView({ pet: this.owner.pet })
        Button('rename').onClick(() => this.owner.pet.name = 'dog')
      } }
    }`,
  })
  await screen.click('rename')
  t.deepEqual(screen.texts(), ['nested cat', 'linked dog', 'rename'])
})

test('V2 follows @Trace fields at any depth', async (t) => {
  const { screen } = await launchPages(t, {
    Index: `@ObservedV2 class Pet { @Trace name: string = 'cat' }
    class Owner { pet: Pet = new Pet() }
    @ComponentV2 struct Label { @Param text: string = ''; build() { Text(this.text) } }
    @Entry @ComponentV2 struct Index {
      @Local owner: Owner = new Owner()
      build() { Column() { Label({ text: this.owner.pet.name }); Button('rename').onClick(() => this.owner.pet.name = 'dog') } }
    }`,
  })
  await screen.click('rename')
  t.deepEqual(screen.texts(), ['dog', 'rename'])
})

test('a change renders again only what reads it', async (t) => {
  const { screen, logged } = await launchPages(t, {
    Index: `function seen(text: string) { console.log(text); return text }
    @Entry @Component struct Index {
      @State rows: string[] = ['a', 'b']
      @State count: number = 0
      build() { Column() {
        ForEach(this.rows, (row: string) => { Text(seen(row)) }, (row: string) => row)
        Text(seen('count ' + this.count)).onClick(() => this.count++)
        Button('add').onClick(() => this.rows.push('c'))
      } }
    }`,
  })
  await screen.click('count 0')
  await screen.click('add')
  t.deepEqual(logged(), ['a', 'b', 'count 0', 'count 1', 'c'])
})

test('PersistentStorage keeps a key across a reboot', async (t) => {
  const { device, app, screen } = await launchPages(t, {
    Index: `PersistentStorage.persistProp('size', 16)
    @Entry @Component struct Index {
      @StorageLink('size') points: number = 0
      build() { Column() { Text('' + this.points); Slider({ value: $$this.points }) } }
    }`,
  })
  await screen.enter({ type: 'Slider' }, 24)
  await device.reboot()
  await app.launch()
  t.deepEqual(screen.texts(), ['24'])
})

test('builders, styles and extensions apply, and attributes are recorded', async (t) => {
  const { screen } = await launchPages(t, {
    Index: `@Extend(Text) function big(size: number) { .fontSize(size) }
    @Styles function card() { .clip(true) }
    @Builder function title(text: string) { Text(text).big(30).card() }
    const wrapped = wrapBuilder(title)
    @Component struct Frame { @BuilderParam content: () => void; build() { Row() { this.content() } } }
    @Entry @Component struct Index { build() { Frame() { wrapped.builder('hello') } } }`,
  })
  t.like(screen.find('hello').attributes, { fontSize: 30, clip: true })
  t.throws(() => screen.find('absent'), { message: /Row\n +Text "hello"/ })
})
