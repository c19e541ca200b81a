import test from 'ava'

import { launchPages } from '../support/project.js'

const PANTRY = `import { collections, taskpool } from '@kit.ArkTS'

@Sendable
class Pantry {
  jars: number = 0
  labels: collections.Array<string> = new collections.Array()
}

@Concurrent
function fillJar(pantry: Pantry) {
  pantry.labels.push('jar ' + ++pantry.jars)
}

PersistentStorage.persistProp('best', 0)

@ObservedV2
class Shelf {
  pantry: Pantry = new Pantry()
  @Trace labels: string[] = []
  async fill() {
    await taskpool.execute(fillJar, this.pantry)
    this.labels = Array.from(this.pantry.labels)
    AppStorage.set('best', this.pantry.jars)
  }
}

@Entry @Component struct Index {
  @StorageProp('best') best: number = 0
  shelf: Shelf = new Shelf()
  build() { Column() {
    Text('best ' + this.best)
    Button('fill').onClick(() => { this.shelf.fill() })
    List() { ForEach(this.shelf.labels, (label: string) => { ListItem() { Text(label) } }) }
  } }
}`

test('quick clicks each start a task on one object, a list shows them all, and the count persists', async (t) => {
  const { device, app, screen } = await launchPages(t, { Index: PANTRY })
  const jars = [1, 2, 3, 4, 5, 6, 7].map((n) => `jar ${n}`)
  await Promise.all(jars.map(async () => screen.click('fill')))
  await screen.waitFor('best 7')
  t.deepEqual(screen.texts(), ['best 7', 'fill', ...jars])
  await device.reboot()
  await app.launch()
  t.deepEqual(screen.texts(), ['best 7', 'fill'])
})
