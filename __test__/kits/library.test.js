import test from 'ava'
import {
  Decimal,
  JSON as json,
  LightWeightMap,
  LightWeightSet,
  PlainArray,
  process as appProcess,
  Queue,
  TreeMap,
  util,
  Vector,
} from 'ohkits/ArkTS'

import { currentProcess } from '../../dist/device/current.js'
import { inApp } from '../support/device.js'
import { seeded } from '../support/random.js'

test('GB18030 takes four bytes for an emoji, and only whole characters are written', (t) => {
  const encoder = new util.TextEncoder('gb18030')
  t.deepEqual([...encoder.encodeInto('😀')], [0x94, 0x39, 0xfc, 0x36])
  t.deepEqual(encoder.encodeIntoUint8Array('a中😀', new Uint8Array(6)), { read: 2, written: 3 })
  t.deepEqual([...new util.TextEncoder('gbk').encodeInto('😀')], [0x3f])
  t.deepEqual(encoder.encodeInto(''), new Uint8Array())
})

test('only decodeToString drops a mark, and a fatal decoder refuses bad bytes', (t) => {
  const decoder = util.TextDecoder.create('utf-8', { ignoreBOM: true, fatal: true })
  const marked = Uint8Array.of(0xef, 0xbb, 0xbf, 0x61)
  t.deepEqual([decoder.decodeToString(marked), decoder.decode(marked)], ['a', '\ufeffa'])
  t.throws(() => decoder.decodeToString(Uint8Array.of(0xff)), { code: 401 })
  const pieces = new util.StringDecoder('gbk')
  t.deepEqual([pieces.write(Uint8Array.of(0xd6)), pieces.end(Uint8Array.of(0xd0))], ['', '中'])
})

test('a fraction is kept in its lowest terms', (t) => {
  const half = util.RationalNumber.createRationalFromString('3:-6')
  t.deepEqual([half.toString(), half.valueOf()], ['-1/2', -0.5])
  t.is(half.compare(util.RationalNumber.parseRationalNumber(-1, 3)), -1)
  t.throws(() => util.RationalNumber.createRationalFromString('a/2'), { code: 401 })
})

test('a scope clamps, grows and narrows', (t) => {
  const scope = new util.ScopeHelper(30, 40)
  t.deepEqual([scope.clamp(50), scope.contains(30), scope.contains(29)], [40, true, false])
  t.deepEqual([scope.expand(50), scope.intersect(35, 60)].map(String), ['[30, 50]', '[35, 40]'])
  t.throws(() => scope.intersect(1, 2), { code: 401 })
})

test('advice runs around a method', (t) => {
  const seen = []
  class Sum {
    of(a, b) {
      return a + b
    }
  }
  util.Aspect.addBefore(Sum, 'of', false, (_self, ...args) => seen.push(args))
  util.Aspect.addAfter(Sum, 'of', false, (_self, result) => result * 10)
  t.deepEqual([new Sum().of(1, 2), seen], [30, [[1, 2]]])
  util.Aspect.replace(Sum, 'of', false, (_self, a) => a)
  t.is(new Sum().of(1, 2), 1)
  t.throws(() => util.Aspect.replace(Sum, 'of', true, () => 0), { code: 401 })
})

test('util describes objects and error numbers, and a hash stays with its object', (t) => {
  t.is(util.format('%O %s', { a: 1, b: 'x' }), "{ a: 1,\n  b: 'x' } %s")
  t.is(util.errnoToString(10), 'Unknown system error 10')
  t.is(util.getHash(t), util.getHash(t))
})

test('asking a cache for a key uses it', (t) => {
  const cache = new util.LruBuffer()
  for (const key of 'ab') cache.put(key, key)
  t.deepEqual([cache.contains('a'), cache.keys(), cache.getMatchCount()], [true, ['b', 'a'], 1])
})

test('big integers are written with every digit', (t) => {
  const value = { id: -9007199254740993n, text: '1', 2: [2n] }
  t.is(json.stringify(value), '{"2":[2],"id":-9007199254740993,"text":"1"}')
  t.is(json.stringify(value, ['id', 2]), '{"id":-9007199254740993,"2":[2]}')
  value.id = value
  t.throws(() => json.stringify(value, ['id']), { code: 401 })
})

for (const [Container, put] of [
  [PlainArray, 'add'],
  [LightWeightMap, 'set'],
]) {
  test(`${Container.name} keeps integer keys in order`, (t) => {
    const [random, container, model] = [seeded(3), new Container(), new Map()]
    for (let step = 0; step < 300; step++) {
      const key = random.below(20) - 10
      if (random.below(3) === 0) {
        t.is(container.remove(key), model.get(key))
        model.delete(key)
      } else {
        container[put](key, step)
        model.set(key, step)
      }
      const entries = [...model].sort(([a], [b]) => a - b)
      t.deepEqual([...container], entries)
      t.is(
        container.getIndexOfKey(key),
        entries.findIndex(([each]) => each === key),
      )
    }
    t.throws(() => container.getValueAt(99), { code: 10200001 })
  })
}

test('a light set is in order of hash, and keeps keys whose hashes collide', (t) => {
  const set = new LightWeightSet()
  for (const item of ['Aa', 'BB', 'z']) set.add(item)
  t.deepEqual([set.toString(), set.remove('BB'), set.toArray()], ['z,Aa,BB', 'BB', ['z', 'Aa']])
})

test('keys that a comparator cannot tell apart are one key', (t) => {
  const map = new TreeMap((a, b) => a.id < b.id)
  for (const id of [2, 1, 2]) map.set({ id }, id)
  t.deepEqual([map.length, map.get({ id: 1 }), map.getHigherKey({ id: 1 })], [2, 1, { id: 2 }])
})

test('a vector doubles, a queue has indexes, and a method needs its container', (t) => {
  const [vector, queue] = [new Vector(), new Queue()]
  for (let item = 0; item < 11; item++) vector.add(item)
  t.is(vector.getCapacity(), 20)
  vector.setLength(2)
  t.is(vector.toString(), '0,1')
  t.throws(() => vector.set(2, 0), { instanceOf: RangeError })
  queue.add('a')
  t.is(queue[0], 'a')
  t.throws(() => queue.add.call({}, 1), { code: 10200011 })
})

test('decimals are exact, and fail with the platform’s codes', (t) => {
  t.is(new Decimal(0.1).add('0.2').toString(), '0.3')
  t.is(Decimal.div(2, 3).negate().toFixed(2, Decimal.ROUND_DOWN), '-0.66')
  t.deepEqual(new Decimal(0.75).toFraction().map(String), ['3', '4'])
  t.throws(() => new Decimal('one'), { code: 401 })
  t.throws(() => new Decimal(1).toFixed(-1), { code: 10200001 })
})

test(
  'process describes the app, and not the host',
  inApp({}, async (t, { device }) => {
    const [uptime, started] = [appProcess.uptime(), appProcess.getStartRealtime()]
    await device.clock.advance(5000)
    t.deepEqual([appProcess.uptime() - uptime, appProcess.getStartRealtime()], [5, started])
    t.is(appProcess.uid, currentProcess().app.uid)
    t.true(appProcess.isAppUid(appProcess.uid))
    t.is(appProcess.getEnvironmentVar('PATH'), undefined)
    t.false(appProcess.kill(9, appProcess.pid + 1))
    t.throws(() => appProcess.getSystemConfig(999), { code: 801 })
  }),
)

for (const [name, end] of [
  ['exit', () => appProcess.exit(0)],
  ['abort', () => appProcess.abort()],
  ['kill', () => appProcess.kill(9, appProcess.pid)],
]) {
  test(
    `${name} ends the app alone`,
    inApp({}, (t) => {
      const running = currentProcess()
      end()
      t.false(running.isAlive)
    }),
  )
}
