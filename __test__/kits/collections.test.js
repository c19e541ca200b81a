import test from 'ava'
import { collections, HashMap } from 'ohkits/ArkTS'

import * as ASON from '../../dist/kits/ArkTS/collections/ason.js'
import { launchPages } from '../support/project.js'
import { seeded } from '../support/random.js'

const { BitVector } = collections
const plain = (value) => (value?.[Symbol.iterator] ? [...value] : value)
const isEven = (n) => n % 2 === 0

test('an Array, a Map and a Set agree with the built-in ones', (t) => {
  const { below, pick } = seeded(1)
  const n = () => below(12) - 3
  const calls = {
    Array: () =>
      pick([
        ['push', n(), n()],
        ['unshift', n()],
        [pick(['pop', 'shift', 'reverse', 'sort', 'entries', 'join'])],
        [pick(['at', 'indexOf', 'lastIndexOf', 'includes']), n()],
        [pick(['slice', 'copyWithin']), n(), n()],
        [pick(['splice', 'fill']), n(), n(), n()],
        [pick(['map', 'filter', 'find', 'findIndex', 'some', 'every']), isEven],
      ]),
    Map: () => [pick(['set', 'set', 'get', 'has', 'delete', 'keys']), n(), n()],
    Set: () => [pick(['add', 'add', 'has', 'delete', 'values']), n()],
  }
  for (const [name, call] of Object.entries(calls)) {
    const [shared, model] = [new collections[name](), new globalThis[name]()]
    for (let step = 0; step < 400; step++) {
      const [method, ...args] = call()
      t.deepEqual(plain(shared[method](...args)), plain(model[method](...args)), method)
      t.deepEqual([...shared], [...model])
    }
  }
})

test('typed arrays agree with the built-in ones, and share their buffer', (t) => {
  const { next } = seeded(4)
  const derive = (array) => [
    ...array
      .map((n) => n * 3)
      .filter(isEven)
      .sort()
      .subarray(1),
  ]
  for (const name of Object.keys(collections).filter((each) => /\d.*Array$/.test(each))) {
    const numbers = Array.from({ length: 50 }, () => Math.round((next() - 0.5) * 2 ** 17))
    t.deepEqual(derive(collections[name].from(numbers)), derive(globalThis[name].from(numbers)))
  }
  const buffer = new collections.ArrayBuffer(4)
  new collections.Uint8Array(buffer, 2).fill(1)
  t.deepEqual([...new collections.Uint16Array(buffer.slice(0))], [0, 257])
  t.true(new Uint8Array() instanceof collections.Uint8Array)
})

test('a lone number is a member, and derived arrays are shared ones', (t) => {
  const one = new collections.Array(3)
  const derived = [one, collections.Array.of(3), one.slice(), one.concat(), one.filter(Boolean)]
  for (const array of derived) {
    t.true(array instanceof collections.Array)
    t.deepEqual([...array], [3])
  }
  t.is(new collections.Array().map(String).length, 0)
})

test('a BitVector agrees with a list of bits', (t) => {
  const { below } = seeded(2)
  const [bits, model] = [new BitVector(9), Array(9).fill(0)]
  for (let step = 0; step < 200; step++) {
    const [bit, from] = [below(2), below(model.length)]
    const to = from + 1 + below(model.length - from)
    const part = model.slice(from, to)
    t.deepEqual([...bits.getBitsByRange(from, to)], part)
    t.is(bits.has(bit, from, to), model.slice(from, to + 1).includes(bit))
    t.is(bits.getBitCountByRange(bit, from, to), part.filter((each) => each === bit).length)
    t.is(bits.getIndexOf(bit, from, to), part.includes(bit) ? model.indexOf(bit, from) : -1)
    t.is(
      bits.getLastIndexOf(bit, from, to),
      part.includes(bit) ? model.lastIndexOf(bit, to - 1) : -1,
    )
    const flips = below(4) > 0
    if (flips) bits.flipBitsByRange(from, to)
    else bits.setBitsByRange(bit * 7, from, to)
    model.splice(from, to - from, ...part.map((each) => (flips ? 1 - each : bit)))
    bits.push(bit)
    model.push(bit)
  }
  bits.resize(2)
  bits.setAllBits(1)
  bits.resize(4)
  bits.flipBitByIndex(0)
  t.deepEqual([bits.pop(), ...bits], [0, 0, 1, 0])
})

test("misuse gives the platform's codes", (t) => {
  for (const [code, misuse] of [
    [401, () => collections.Array.create(1.5, 0)],
    [401, () => collections.Array.from(null)],
    [401, () => new collections.Array().shrinkTo(-1)],
    [401, () => new collections.Set().forEach('no')],
    [401, () => new collections.Map(7)],
    [401, () => new BitVector(4).has(1, 0.5, 2)],
    [10200001, () => new BitVector(4).getBitsByRange(2, 5)],
    [10200001, () => new BitVector(2 ** 25 + 1)],
    [10200011, () => new collections.Array().push.call([], 1)],
    [10200011, () => new collections.Map().get.call(new Map(), 1)],
    [401, () => new collections.ArrayBuffer(-1)],
    [401, () => new collections.Int8Array(1).map()],
    [10200011, () => new collections.Int8Array().at.call([], 0)],
    [10200012, () => collections.Float32Array()],
    [10200012, () => collections.Set()],
  ])
    t.throws(misuse, { code })
})

test('only a project is refused unsendable members, and changes during a callback', async (t) => {
  const loose = new collections.Set([{}, []])
  loose.forEach((each) => loose.delete(each))
  t.is(loose.size, 0)
  const { logged } = await launchPages(t, {
    Index: `import { collections } from '@kit.ArkTS'
      const list = new collections.Array<Object>(1, 2)
      for (const misuse of [
        () => list.push({}),
        () => new collections.Map<string, Object>().set('a', [1]),
        () => list.map(() => new Date()),
        () => list.forEach(() => list.pop()),
      ])
        try { misuse() } catch (error) { console.log(String(error.code)) }
      console.log(String(list.push(new collections.Set())))
      @Entry @Component struct Index { build() { Text('') } }`,
  })
  t.deepEqual(logged(), ['401', '401', '401', '10200201', '3'])
})

test('ASON accepts just what JSON does, and writes it back alike', (t) => {
  const { below, pick } = seeded(3)
  const scalars = [null, true, -1.5e-9, 42, '', '好"\\\n']
  const some = (make) => Array.from({ length: below(4) }, make)
  const value = (depth) =>
    pick([
      () => pick(scalars),
      () => some(() => (depth ? value(depth - 1) : 0)),
      () =>
        Object.fromEntries(some(() => [pick(['a', '1', '__proto__']), depth && value(depth - 1)])),
    ])()
  for (let round = 0; round < 600; round++) {
    const whole = JSON.stringify(value(3), null, below(2))
    const at = below(whole.length)
    const text =
      round % 2 ? whole : whole.slice(0, at) + pick([...'",:]}0e- ', '']) + whole.slice(at + 1)
    let expected
    try {
      expected = JSON.stringify(JSON.parse(text))
    } catch {
      t.throws(() => ASON.parse(text), { code: 401 }, text)
      continue
    }
    t.is(ASON.stringify(ASON.parse(text)), expected)
  }
})

test('ASON keeps big integers and the order of a map, and seals objects', (t) => {
  const text = '{"b":[9007199254740993,1.5],"1":{}}'
  const map = ASON.parse(text, undefined, { bigIntMode: 1, parseReturnType: 1 })
  t.true(map instanceof collections.Map && map.get('b') instanceof collections.Array)
  t.is(ASON.stringify(map), text)
  t.true(Object.isSealed(ASON.parse(text)))
  const hashed = new HashMap()
  hashed.set('a', new Set([undefined, new Date(0)]))
  t.is(ASON.stringify(hashed), '{"a":[null,"1970-01-01T00:00:00.000Z"]}')
})

test('ASON refuses a reviver, a cycle and deep nesting', (t) => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)
  t.is(ASON.stringify(ASON.parse(nested(1000))), nested(1000))
  t.throws(() => ASON.parse(nested(1001)), { code: 401, message: /1000 levels/ })
  t.throws(() => ASON.stringify(JSON.parse(nested(1001))), { code: 401, message: /1000 levels/ })
  t.throws(() => ASON.parse('1', () => 2), { code: 401, message: /reviver/ })
  const loop = new Map()
  t.throws(() => ASON.stringify(loop.set('self', loop)), { code: 401, message: /circular/ })
})
