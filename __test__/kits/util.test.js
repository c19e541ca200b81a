import test from 'ava'
import { buffer, JSON as json, url, util } from 'ohkits/ArkTS'

import { seeded } from '../support/random.js'

test('text is encoded and decoded', (t) => {
  t.deepEqual(new util.TextEncoder('utf-16be').encodeInto('中'), Uint8Array.of(0x4e, 0x2d))
  t.is(util.TextDecoder.create('gb18030').decodeToString(Uint8Array.of(0xd6, 0xd0)), '中')
  t.deepEqual(new util.TextEncoder('gbk').encodeInto('中'), Uint8Array.of(0xd6, 0xd0))
  t.throws(() => new util.TextEncoder('morse'), { code: 401 })

  const [base64, bytes] = [new util.Base64Helper(), Uint8Array.of(0xfb, 0xff, 0)]
  t.is(base64.encodeToStringSync(bytes), '+/8A')
  t.deepEqual(base64.decodeSync('+/8A'), bytes)
})

for (const [encoding, text, read, bytes] of [
  ['utf-8', 'a中文', 2, [0x61, 0xe4, 0xb8, 0xad]],
  ['utf-16le', 'a中文', 2, [0x61, 0, 0x2d, 0x4e]],
  ['utf-16be', 'a😀', 1, [0, 0x61]],
]) {
  test(`${encoding} puts only the whole characters of ${text} in five bytes`, (t) => {
    const into = new Uint8Array(5)
    const result = util.TextEncoder.create(encoding).encodeIntoUint8Array(text, into)
    t.deepEqual({ ...result }, { read, written: bytes.length })
    t.deepEqual([...into.subarray(0, bytes.length)], bytes)
  })
}

test('a decoder joins a character that is split between pieces', (t) => {
  const decoder = util.TextDecoder.create('utf-8')
  t.is(decoder.decodeToString(Uint8Array.of(0xe4, 0xb8), { stream: true }), '')
  t.is(decoder.decodeToString(Uint8Array.of(0xad)), '中')
  t.throws(() => decoder.decodeToString('text'), { code: 401 })
})

test('Base64 has a form for URLs, and one in lines of 76', async (t) => {
  const [base64, bytes] = [new util.Base64Helper(), Uint8Array.of(0xfb, 0xff, 0)]
  t.is(await base64.encodeToString(bytes, util.Type.BASIC_URL_SAFE), '-_8A')
  t.deepEqual(await base64.decode(await base64.encode(bytes)), bytes)
  const mime = base64.encodeToStringSync(new Uint8Array(60), util.Type.MIME)
  t.deepEqual(mime.trimEnd().split('\r\n'), ['A'.repeat(76), 'AAAA'])
  t.throws(() => base64.encodeSync('text'), { code: 401 })
})

test('a UUID is of version 4, and is parsed into its bytes', (t) => {
  t.is(util.parseUUID(util.generateRandomUUID())[6] >> 4, 4)
  t.is(util.generateRandomBinaryUUID().length, 16)
  t.deepEqual([...util.parseUUID('00010203-0405-0607-0809-0A0b0c0d0e0f')], [...Array(16).keys()])
  t.throws(() => util.parseUUID('00010203'), { code: 10200002 })
  t.throws(() => util.parseUUID(7), { code: 401 })
})

test('callbacks and promises turn into each other', async (t) => {
  const double = util.callbackWrapper(async (n) => Promise.resolve(n * 2))
  t.is(await util.promisify(double)(21), 42)
})

test('util formats text and tells types apart', (t) => {
  t.is(util.format('%s is %d%%', 'half', 50), 'half is 50%')
  t.deepEqual([new Date(0), 0].map(new util.types().isDate), [true, false])
})

test('the cache drops what was used least recently, and counts', (t) => {
  const [random, evicted, expected] = [seeded(5), [], { evicted: [], hits: 0, misses: 0, puts: 0 }]
  class Cache extends util.LRUCache {
    afterRemoval(isEvict, key) {
      if (isEvict) evicted.push(key)
    }
  }
  const cache = new Cache(4)
  let keys = []
  for (let step = 0; step < 400; step++) {
    const [key, action] = [random.below(8), random.pick(['put', 'put', 'get', 'remove'])]
    const isHeld = keys.includes(key)
    t.is(cache.keys().includes(key), isHeld)
    keys = keys.filter((each) => each !== key)
    if (action === 'put') cache.put(key, `${key}`)
    else t.is(cache[action](key), isHeld ? `${key}` : undefined)

    if (action === 'put') expected.puts++
    if (action === 'get') expected[isHeld ? 'hits' : 'misses']++
    if (action === 'put' || (action === 'get' && isHeld)) keys.push(key)
    if (keys.length > 4) expected.evicted.push(keys.shift())
    t.deepEqual(
      [...cache],
      keys.map((each) => [each, `${each}`]),
    )
  }
  t.deepEqual(
    {
      evicted,
      hits: cache.getMatchCount(),
      misses: cache.getMissCount(),
      puts: cache.getPutCount(),
    },
    expected,
  )
  t.is(cache.getRemovalCount(), evicted.length)
})

test('a cache makes what it misses, and can be made smaller', (t) => {
  class Squares extends util.LRUCache {
    createDefault(key) {
      return key * key
    }
  }
  const cache = new Squares()
  t.deepEqual(
    [2, 3, 3, 2].map((key) => cache.get(key)),
    [4, 9, 9, 4],
  )
  t.is(cache.getCreateCount(), 2)
  t.is(cache.toString(), 'LRUCache[ maxSize = 64, hits = 2, misses = 2, hitRate = 50% ]')
  cache.updateCapacity(1)
  t.deepEqual([cache.getCapacity(), cache.keys(), cache.values()], [1, [2], [4]])
  t.throws(() => cache.updateCapacity(0), { code: 401 })
  cache.clear()
  t.true(cache.isEmpty())
})

test('a URL is resolved against its base, and follows its parameters', (t) => {
  const parsed = url.URL.parseURL('../c?x=1', 'https://example.com/a/b/')
  parsed.params.append('y', '2')
  t.is(parsed.href, 'https://example.com/a/c?x=1&y=2')
  t.throws(() => url.URL.parseURL('no scheme'), { code: 10200002 })
  t.throws(() => url.URL.parseURL('/a', 'no scheme'), { code: 10200002 })
  t.throws(() => url.URL.parseURL(7), { code: 401 })
})

test("a buffer's memory holds its own bytes alone, unless it is given one to share", (t) => {
  const joined = buffer.concat([buffer.from('6869', 'hex'), buffer.from([33])])
  t.deepEqual(new Uint8Array(joined.buffer), Uint8Array.of(104, 105, 33))
  t.is(buffer.from('中').buffer.byteLength, 3)
  const memory = new Uint8Array(4)
  buffer.from(memory.buffer, 1, 2).fill(7)
  t.deepEqual([...memory], [0, 7, 7, 0])
})

test('JSON is parsed and edited, and bad text is a parameter error', (t) => {
  const parsed = json.parse('{"a":1,"b":2}', (key, value) => (key === 'a' ? 10 : value))
  json.remove(parsed, 'b')
  t.deepEqual([json.has(parsed, 'a'), json.has(parsed, 'toString')], [true, false])
  t.is(json.stringify(parsed), '{"a":10}')
  t.throws(() => json.parse('{a:1}'), { code: 401 })
})

for (const [mode, expected] of [
  ['PARSE_AS_BIGINT', [1, 1.5, 9007199254740993n, -9007199254740993n]],
  ['ALWAYS_PARSE_AS_BIGINT', [1n, 1.5, 9007199254740993n, -9007199254740993n]],
]) {
  test(`${mode} keeps every digit`, (t) => {
    const text = '[1, 1.5, 9007199254740993, -9007199254740993]'
    const options = { bigIntMode: json.BigIntMode[mode] }
    t.deepEqual(json.parse(text, undefined, options), expected)
    const dropFirst = (key, value) => (key === 'first' ? undefined : value)
    t.deepEqual(json.parse(`{"first":1,"all":${text}}`, dropFirst, options), { all: expected })
  })
}
