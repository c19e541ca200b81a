import { appendFileSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import * as v from 'valibot'

import { StoredMap } from '../../dist/device/stored-map.js'
import { testDevice } from '../support/device.js'
import { seeded } from '../support/random.js'

const FORMAT = {
  name: 'map',
  version: 2,
  value: v.union([v.string(), v.number()]),
  older: v.pipe(v.record(v.string(), v.string()), v.transform(Object.entries)),
}

async function place(t) {
  const device = await testDevice(t)
  const open = () => new StoredMap(device.system, FORMAT)
  const [snapshot, journal] = ['json', 'journal'].map((end) =>
    path.join(device.dataDir, `system/map.${end}`),
  )
  return { open, snapshot, journal, stored: () => Object.fromEntries(open().entries) }
}

test('writers that take turns agree with a plain map, through compactions and torn writes', async (t) => {
  const { open, journal } = await place(t)
  const { below } = seeded(15)
  const maps = [open(), open()]
  const model = new Map()
  for (let step = 0; step < 600; step++) {
    const key = `键\n${below(20)}`
    const value = below(4) === 0 ? undefined : '值'.repeat(below(900))
    maps[below(2)].set(key, value)
    if (value === undefined) model.delete(key)
    else model.set(key, value)
    if (below(100) === 0) appendFileSync(journal, Buffer.from('["键","值"]').subarray(0, below(13)))
    if (below(50) === 0) maps[below(2)] = open()
    if (below(5) === 0) t.deepEqual(maps[below(2)].entries, model)
  }
  t.deepEqual(open().entries, model)
  t.true(statSync(journal).size < 70_000)
})

test('a crash between the two steps of a compaction loses nothing', async (t) => {
  const { open, journal, stored } = await place(t)
  const map = open()
  for (const [key, value] of [['a', 1], ['b', 2], ['a', 3], ['b']]) map.set(key, value)
  const before = readFileSync(journal)
  map.compact()
  writeFileSync(journal, before)
  map.set('c', 4)
  t.deepEqual(stored(), { a: 3, c: 4 })
})

test('version 1 is converted before anything is put in a journal, which it knows nothing of', async (t) => {
  const { open, snapshot, stored } = await place(t)
  mkdirSync(path.dirname(snapshot), { recursive: true })
  writeFileSync(snapshot, JSON.stringify({ version: 1, state: { a: 'old' } }))
  open().set('b', 'new')
  t.is(JSON.parse(readFileSync(snapshot, 'utf8')).version, 2)
  t.deepEqual(stored(), { a: 'old', b: 'new' })
})

test('a damaged journal is named, and left as it is', async (t) => {
  const { open, journal } = await place(t)
  const map = open()
  map.set('a', 1)
  appendFileSync(journal, '["b",?]\n')
  const before = readFileSync(journal)
  for (const each of [map, open()])
    t.throws(() => each.set('c', 3), { message: /map\.journal is damaged/ })
  t.deepEqual(readFileSync(journal), before)
})

test('a journal that has lost its line ends is not taken for an empty one', async (t) => {
  const { open, journal, stored } = await place(t)
  open().set('a', 1)
  writeFileSync(journal, readFileSync(journal, 'utf8').replaceAll('\n', '\r'))
  t.throws(stored, { message: /map\.journal is damaged/ })
})

test('a value that would not read back is refused', async (t) => {
  const { open, stored } = await place(t)
  open().set('a', 1)
  t.throws(() => open().set('b', Infinity), { instanceOf: TypeError })
  t.deepEqual(stored(), { a: 1 })
})
