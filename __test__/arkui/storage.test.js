import test from 'ava'
import { LocalStorage } from 'ohkits/ArkUI'

import { launchButtons } from '../support/buttons.js'

test('a link writes to its key, and a prop keeps its own value until the key changes', (t) => {
  const storage = new LocalStorage({ size: 1 })
  const link = storage.link('size')
  const prop = storage.prop('size')
  prop.set(5)
  t.deepEqual([link.get(), prop.get()], [1, 5])
  link.set(2)
  t.deepEqual([storage.get('size'), prop.get(), prop.info()], [2, 2, 'size'])
})

test('only setOrCreate makes a key, and delete and clear take keys away', (t) => {
  const storage = new LocalStorage({ a: 1, b: 2 })
  t.deepEqual(
    [storage.set('c', 3), storage.link('c'), storage.prop('c')],
    [false, undefined, undefined],
  )
  storage.setOrCreate('c', 3)
  t.deepEqual([storage.delete('a'), [...storage.keys()]], [true, ['b', 'c']])
  t.deepEqual([storage.clear(), storage.size()], [true, 0])
})

test('a key that a component shows cannot be deleted', async (t) => {
  const { screen, values } = await launchButtons(
    t,
    { drop: "log([AppStorage.delete('name'), AppStorage.clear()])" },
    { members: "@StorageLink('name') name: string = 'a'", content: 'Text(this.name)' },
  )
  await screen.click('drop')
  t.deepEqual(values(), [[false, false]])
})

test('dates, maps and sets persist, and a deleted key does not', async (t) => {
  const { device, app, screen, values } = await launchButtons(t, {
    save: `PersistentStorage.persistProps([
        { key: 'kept', defaultValue: [new Date(5), new Map([[1, 2]]), new Set([3])] },
        { key: 'dropped', defaultValue: 'old' },
      ])
      PersistentStorage.deleteProp('dropped')`,
    load: `PersistentStorage.persistProp('kept', [])
      PersistentStorage.persistProp('dropped', 'new')
      const [date, map, set] = AppStorage.get('kept')
      log([date.getTime(), map.get(1), set.has(3), AppStorage.get('dropped')])`,
  })
  await screen.click('save')
  await device.reboot()
  await app.launch()
  await screen.click('load')
  t.deepEqual(values(), [[5, 2, true, 'new']])
})
