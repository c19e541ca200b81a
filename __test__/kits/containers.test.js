import test from 'ava'
import {
  ArrayList,
  collections,
  Deque,
  HashMap,
  HashSet,
  LinkedList,
  List,
  Queue,
  Stack,
  TreeMap,
  TreeSet,
} from 'ohkits/ArkTS'

import { seeded } from '../support/random.js'

const OUT_OF_RANGE = { code: 10200001 }
const STEPS = 600
const ascending = (a, b) => a - b

function filled(Container, items) {
  const container = new Container()
  for (const item of items) container.add(item)
  return container
}

function visited(container) {
  const calls = []
  container.forEach(function (value, key, self) {
    if (self === container) this.push([key, value])
  }, calls)
  return calls
}

/**
 * Makes random calls on a container and on its model. Each entry of `methods` gives the call's
 * arguments and its result, and changes the model. It gives nothing where the call does not apply.
 */
function followsModel(t, container, model, methods, { entriesOf, order = (entries) => entries }) {
  const random = seeded(14)
  for (let step = 0; step < STEPS; step++) {
    const name = random.pick(Object.keys(methods))
    const [item, other] = [random.below(12), random.below(12)]
    const call = methods[name](model, { item, other, index: random.below(model.length ?? 0) })
    if (!call) continue
    const result = container[name](...(call.args ?? []))
    if ('gives' in call) t.is(result, call.gives, `${name} at step ${step}`)
    t.deepEqual(order(visited(container)), entriesOf(model), `after ${name} at step ${step}`)
    t.is(container.length, entriesOf(model).length)
  }
}

const takeOut = (items, index) => index >= 0 && items.splice(index, 1).length === 1
const unlessEmpty = (method) => (items, given) => items.length > 0 && method(items, given)
const ifHeld = (method) => (items, given) => items.includes(given.item) && method(items, given)

const add = (items, { item }) => ({ args: [item], gives: items.push(item) > 0 })
const has = (items, { item }) => ({ args: [item], gives: items.includes(item) })
const isEmpty = (items) => ({ gives: items.length === 0 })
const getFirst = (items) => ({ gives: items[0] })
const getLast = (items) => ({ gives: items.at(-1) })
const popFirst = (items) => ({ gives: items.shift() })
const popLast = (items) => ({ gives: items.pop() })
const getIndexOf = (items, { item }) => ({ args: [item], gives: items.indexOf(item) })
const remove = (items, { item }) => ({ args: [item], gives: takeOut(items, items.indexOf(item)) })

function addFirst(items, { item }) {
  items.unshift(item)
  return { args: [item] }
}

function insert(items, { item, index }) {
  items.splice(index, 0, item)
  return { args: [item, index] }
}

function sort(items) {
  items.sort(ascending)
  return { args: [ascending] }
}

const anyList = {
  add,
  has,
  remove,
  getIndexOf,
  getLastIndexOf: (items, { item }) => ({ args: [item], gives: items.lastIndexOf(item) }),
  removeByIndex: unlessEmpty((items, { index }) => ({
    args: [index],
    gives: items.splice(index, 1)[0],
  })),
}

const linked = {
  getFirst,
  getLast,
  get: (items, { item: index }) => ({ args: [index], gives: items[index] }),
  set: unlessEmpty((items, { item, index }) => ({
    args: [index, item],
    gives: (items[index] = item),
  })),
}

for (const [Container, methods] of [
  [
    Stack,
    {
      isEmpty,
      push: (items, given) => ({ ...add(items, given), gives: given.item }),
      pop: popLast,
      peek: getLast,
      locate: getIndexOf,
    },
  ],
  [Queue, { add, getFirst, pop: popFirst }],
  [
    Deque,
    {
      has,
      getFirst,
      getLast,
      popFirst,
      popLast,
      insertFront: addFirst,
      insertEnd: (items, given) => ({ args: add(items, given).args }),
    },
  ],
  [ArrayList, { ...anyList, isEmpty, insert, sort }],
  [List, { ...anyList, ...linked, isEmpty, insert, sort }],
  [
    LinkedList,
    {
      ...anyList,
      ...linked,
      addFirst,
      insert: (items, given) => ({ args: insert(items, given).args.reverse() }),
      removeFirst: unlessEmpty(popFirst),
      removeLast: unlessEmpty(popLast),
      removeFirstFound: ifHeld(remove),
      removeLastFound: ifHeld((items, { item }) => ({
        args: [item],
        gives: takeOut(items, items.lastIndexOf(item)),
      })),
    },
  ],
]) {
  test(`${Container.name} behaves as an array does`, (t) => {
    const [container, items] = [new Container(), []]
    followsModel(t, container, items, methods, { entriesOf: () => [...items.entries()] })
    t.deepEqual([...container], items)
  })
}

const mapMethods = {
  set(map, { item, other }) {
    map.set(item, other)
    return { args: [item, other] }
  },
  replace(map, { item, other }) {
    if (map.has(item)) map.set(item, other)
    return { args: [item, other], gives: map.has(item) }
  },
  remove(map, { item }) {
    const gives = map.get(item)
    map.delete(item)
    return { args: [item], gives }
  },
  get: (map, { item }) => ({ args: [item], gives: map.get(item) }),
  hasKey: (map, { item }) => ({ args: [item], gives: map.has(item) }),
  hasValue: (map, { item }) => ({ args: [item], gives: [...map.values()].includes(item) }),
  isEmpty: (map) => ({ gives: map.size === 0 }),
}

const setMethods = {
  add: (set, { item }) => ({ args: [item], gives: set.size < set.add(item).size }),
  remove: (set, { item }) => ({ args: [item], gives: set.delete(item) }),
  has: (set, { item }) => ({ args: [item], gives: set.has(item) }),
  isEmpty: (set) => ({ gives: set.size === 0 }),
}

const byKey = (entries) => [...entries].sort(([a], [b]) => a - b)
const keysOf = (model) => [...model.keys()].sort(ascending)
const lowest = (model) => ({ gives: keysOf(model)[0] })
const highest = (model) => ({ gives: keysOf(model).at(-1) })
const lower = (model, { item }) => ({
  args: [item],
  gives: keysOf(model).findLast((key) => key < item),
})
const higher = (model, { item }) => ({
  args: [item],
  gives: keysOf(model).find((key) => key > item),
})
const popping = (find) => (set) => {
  const call = find(set)
  set.delete(call.gives)
  return call
}

for (const [Container, Model, methods] of [
  [HashMap, Map, mapMethods],
  [HashSet, Set, setMethods],
  [
    TreeMap,
    Map,
    {
      ...mapMethods,
      getFirstKey: lowest,
      getLastKey: highest,
      getLowerKey: lower,
      getHigherKey: higher,
    },
  ],
  [
    TreeSet,
    Set,
    {
      ...setMethods,
      getFirstValue: lowest,
      getLastValue: highest,
      getLowerValue: lower,
      getHigherValue: higher,
      popFirst: popping(lowest),
      popLast: popping(highest),
    },
  ],
]) {
  test(`${Container.name} behaves as a ${Model.name} does`, (t) => {
    const [container, model] = [new Container(), new Model()]
    const isOrdered = Container === TreeMap || Container === TreeSet
    // The order of a hash table is not declared.
    const order = isOrdered ? (entries) => entries : byKey
    followsModel(t, container, model, methods, { entriesOf: () => byKey(model.entries()), order })
    t.deepEqual(order([...container.entries()]), byKey(model.entries()))
    container.clear()
    t.deepEqual([...container.values()], [])
  })
}

test('a comparator orders a tree, and setAll overwrites', (t) => {
  const [map, more] = [new TreeMap((a, b) => a > b), new TreeMap()]
  for (const key of ['b', 'c']) map.set(key, 'old')
  for (const key of ['a', 'b']) more.set(key, 'new')
  map.setAll(more)
  t.deepEqual([...map.keys()], ['c', 'b', 'a'])
  t.deepEqual([...map.values()], ['old', 'new', 'new'])
})

test('a range of a list includes its start and not its end', (t) => {
  const list = filled(ArrayList, 'abcde')
  t.deepEqual(list.subArrayList(1, 5).convertToArray(), [...'bcde'])
  t.true(filled(List, 'abc').getSubList(0, 2).equal(filled(List, 'ab')))
  t.false(filled(List, 'ab').equal(filled(List, 'ba')))
  list.removeByRange(1, 3)
  t.deepEqual([...list], [...'ade'])
})

test('a clone changes apart from its list', (t) => {
  const list = filled(ArrayList, 'ba')
  const clone = list.clone()
  list.clear()
  clone.replaceAllElements((item, index) => item + index)
  clone.sort()
  clone[1] = 'z'
  t.deepEqual([list.length, clone[0], clone[1]], [0, 'a1', 'z'])
})

test("an ArrayList's capacity can be raised and trimmed", (t) => {
  const list = filled(ArrayList, 'abc')
  list.increaseCapacityTo(40)
  t.is(list.getCapacity(), 40)
  list.trimToCurrentLength()
  t.is(list.getCapacity(), 3)
})

test('a refused call names its fault, and changes nothing', (t) => {
  const list = filled(ArrayList, 'abc')
  for (const [from, to] of [
    [-1, 2],
    [0, 4],
    [2, 1],
    [1, 1],
  ]) {
    t.throws(() => list.removeByRange(from, to), OUT_OF_RANGE)
    t.throws(() => list.subArrayList(from, to), OUT_OF_RANGE)
  }
  t.throws(() => list.insert('x', 4), OUT_OF_RANGE)
  t.throws(() => list.removeByIndex(3), OUT_OF_RANGE)
  t.throws(() => list[3], OUT_OF_RANGE)
  t.throws(() => list.insert('x', 'first'), { code: 401 })
  t.throws(() => list.increaseCapacityTo('more'), { code: 401 })
  t.deepEqual([...list], [...'abc'])

  for (const method of ['removeFirst', 'removeLast', 'removeFirstFound', 'removeLastFound'])
    t.throws(() => new LinkedList()[method]('x'), { code: 10200010 })
  for (const method of ['removeFirstFound', 'removeLastFound'])
    t.throws(() => filled(LinkedList, 'abc')[method]('x'), { code: 10200017 })
})

test('a shared array shrinks and extends, each in one direction only', (t) => {
  const array = collections.Array.create(2, 'a')
  array.extendTo(4, 'b')
  array.extendTo(1, 'c')
  array.shrinkTo(9)
  t.deepEqual([...array], [...'aabb'])
  array.shrinkTo(1)
  t.deepEqual([...array], ['a'])
})
