import test from 'ava'
import { ArrayList, TreeMap, util } from 'ohkits/ArkTS'

test('text is encoded and decoded', (t) => {
  t.deepEqual(new util.TextEncoder('utf-16be').encodeInto('中'), Uint8Array.of(0x4e, 0x2d))
  t.is(util.TextDecoder.create('gb18030').decodeToString(Uint8Array.of(0xd6, 0xd0)), '中')
  t.throws(() => new util.TextEncoder('gbk'), { code: 801 })

  const [base64, bytes] = [new util.Base64Helper(), Uint8Array.of(0xfb, 0xff, 0)]
  t.is(base64.encodeToStringSync(bytes), '+/8A')
  t.deepEqual(base64.decodeSync('+/8A'), bytes)
})

test('containers keep their order, and refuse an index out of range', (t) => {
  const list = new ArrayList()
  list.add('b')
  list.insert('a', 0)
  t.deepEqual([list[0], ...list], ['a', 'a', 'b'])
  t.throws(() => list.removeByIndex(2), { code: 10200001 })

  const map = new TreeMap()
  for (const key of [3, 1, 2]) map.set(key, key)
  t.deepEqual([...map.keys()], [1, 2, 3])
  t.is(map.getLowerKey(3), 2)
})

test('the cache drops what was used least recently', (t) => {
  const cache = new util.LRUCache(2)
  for (const key of ['a', 'b']) cache.put(key, key)
  cache.get('a')
  cache.put('c', 'c')
  t.deepEqual(cache.keys(), ['a', 'c'])
})
