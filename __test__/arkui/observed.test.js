import test from 'ava'

import { copyOf, observe, rawOf, StateCell } from '../../dist/arkui/state/observed.js'
import { watch } from '../../dist/arkui/state/reactive.js'
import { launchPages } from '../support/project.js'

test('a class is observed whatever its strings say', async (t) => {
  const { screen } = await launchPages(t, {
    Index: `class Lesson {
      code: string = 'this.#count'
      reads: number = 0
    }
    @Entry @Component struct Index {
      @State lesson: Lesson = new Lesson()
      build() { Button('read ' + this.lesson.reads).onClick(() => this.lesson.reads++) }
    }`,
  })
  await screen.click('read 0')
  t.deepEqual(screen.texts(), ['read 1'])
})

test('an object with private members works as state, however it reaches them', (t) => {
  class Aliased {
    #secret = 1
    read() {
      return Aliased.secretOf(this)
    }
    static secretOf(other) {
      return other.#secret
    }
  }
  class WithMethod {
    #secret() {
      return 1
    }
    read() {
      return this.#secret()
    }
  }
  class WithAccessor {
    get #secret() {
      return 1
    }
    read() {
      return this.#secret
    }
  }
  class Inheriting extends Aliased {}
  for (const object of [new Aliased(), new WithMethod(), new WithAccessor(), new Inheriting()]) {
    t.is(new StateCell(object).get().read(), 1)
    t.is(copyOf(object), object)
  }
})

test('objects with internal slots are left as they are', (t) => {
  const objects = [
    new WeakMap(),
    new WeakSet(),
    new Uint8Array(1),
    new ArrayBuffer(1),
    Object('boxed'),
    Promise.resolve(),
    /a/,
  ]
  t.deepEqual(
    objects.filter((object) => observe(object) !== object),
    [],
  )
})

test('data is observed even if it has no prototype, or a key named constructor', (t) => {
  for (const data of [Object.create(null), { constructor: URL }]) {
    t.not(observe(data), data)
    t.is(rawOf(observe(data)), data)
  }
})

test('a collection reports the calls that change it, and no others', (t) => {
  const cases = [
    [[2, 1], (list) => list.sort(), (list) => list.includes(1)],
    [new Map(), (map) => map.set(1, 2), (map) => map.get(1)],
    [new Set(), (set) => set.add(1), (set) => set.has(1)],
    [new Date(0), (date) => date.setUTCHours(3), (date) => date.getTime()],
  ]
  for (const [collection, change, read] of cases) {
    const cell = new StateCell(collection)
    let changes = 0
    watch(
      () => cell.get(),
      () => changes++,
    )
    read(cell.get())
    t.is(changes, 0)
    change(cell.get())
    t.is(changes, 1)
  }
})

test('a copy is deep, and keeps classes and cycles', (t) => {
  class Folder {
    files = new Map([['a', new Set([new Date(5)])]])
    self = this
  }
  const folder = new Folder()
  const copy = copyOf(folder)
  t.deepEqual(copy, folder)
  t.is(copy.self, copy)
  t.not(copy.files.get('a'), folder.files.get('a'))
})
