import test from 'ava'

import { launchPages } from '../support/project.js'

test('@Watch runs at once on each change, with its name, and not for the same value', async (t) => {
  const { screen, logged } = await launchPages(t, {
    Index: `@Entry @Component struct Index {
      @State @Watch('changed') count: number = 0
      changed(name: string) { console.log(name + ' ' + this.count) }
      build() { Button('go').onClick(() => {
        this.count = 0
        this.count = 1
        console.log('between')
        this.count = 2
      }) }
    }`,
  })
  t.deepEqual(logged(), [])
  await screen.click('go')
  t.deepEqual(logged(), ['count 1', 'between', 'count 2'])
})

test('@Watch sees one level into an object or an array', async (t) => {
  const { screen, logged } = await launchPages(t, {
    Index: `class Box { size: number = 0; inner: number[] = [] }
    @Entry @Component struct Index {
      @State @Watch('changed') box: Box = new Box()
      @State @Watch('changed') list: number[] = []
      changed(name: string) { console.log(name) }
      build() { Button('go').onClick(() => { this.box.inner.push(1); this.list.push(1); this.box.size++ }) }
    }`,
  })
  await screen.click('go')
  t.deepEqual(logged(), ['list', 'box'])
})

test('@Watch follows what comes from a parent or a storage, until its component goes', async (t) => {
  const { screen, logged } = await launchPages(t, {
    Index: `@Component struct Child {
      @Prop @Watch('changed') copy: number
      @Link @Watch('changed') link: number
      @Consume('count') @Watch('changed') consumed: number
      @StorageProp('stored') @Watch('changed') stored: number = 0
      changed(name: string) { console.log(name) }
      build() { Text('child') }
    }
    @Entry @Component struct Index {
      @Provide count: number = 0
      @State hasChild: boolean = true
      build() { Column() {
        Button('add').onClick(() => AppStorage.setOrCreate('stored', ++this.count))
        Button('remove').onClick(() => this.hasChild = false)
        if (this.hasChild) { Child({ copy: this.count, link: this.count }) }
      } }
    }`,
  })
  for (const button of ['add', 'remove', 'add']) await screen.click(button)
  t.deepEqual(logged().sort(), ['consumed', 'copy', 'link', 'stored'])
})

test('@Monitor is told which path changed, from what and to what', async (t) => {
  const { screen, logged } = await launchPages(t, {
    Index: `@ObservedV2 class Pet {
      @Trace name: string = 'cat'
      @Monitor('name') renamed(monitor: IMonitor) { console.log('pet ' + monitor.value().now) }
    }
    @Entry @ComponentV2 struct Index {
      @Local pet: Pet = new Pet()
      @Local age: number = 1
      @Monitor('age', 'pet.name') changed(monitor: IMonitor) {
        console.log(monitor.dirty + ': ' + monitor.value().before + ' to ' + monitor.value().now)
      }
      build() { Button('go').onClick(() => { this.pet.name = 'dog'; this.age++ }) }
    }`,
  })
  await screen.click('go')
  t.deepEqual(logged(), ['pet dog', 'age,pet.name: 1 to 2'])
})
