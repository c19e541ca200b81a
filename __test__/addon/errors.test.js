import { writeFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'

import { isFailure } from '../../dist/addon/errors.js'
import { addon } from '../../dist/addon/index.js'
import { fromSqlite } from '../../dist/system/database/errors.js'
import { scratchDir } from '../support/scratch.js'

const NO_VALUES = { kinds: new Uint8Array(), numbers: new Float64Array(), bytes: new Uint8Array() }
const request = (sql) => ({ sql, values: NO_VALUES })
const openDatabase = () => new (addon().NativeDatabase)(null, false, '')

test("SQLite's failure has its extended code and its cause, on either thread", async (t) => {
  const database = openDatabase()
  database.runSync(request('CREATE TABLE t (a UNIQUE)'))
  const twice = request('INSERT INTO t VALUES (1), (1)')
  const message = 'UNIQUE constraint failed: t.a'
  for (const error of [
    t.throws(() => database.runSync(twice)),
    await t.throwsAsync(database.run(twice)),
  ]) {
    t.like(error, { name: 'Error', code: 'SqliteFailed', message })
    t.deepEqual(error.sqlite, { extendedCode: 2067, message })
    t.regex(error.cause.message, /2067/)
    t.like(fromSqlite(error), { code: 14800032, message: `SQLite: ${message}` })
    t.is(fromSqlite(error).cause, error)
  }
})

test("SQLite's own words are kept apart from the statement", (t) => {
  const error = t.throws(() => openDatabase().runSync(request('SELECT "a in b" + [c in d]')))
  t.is(error.sqlite.message, 'no such column: c in d')
  t.is(error.message, 'no such column: c in d in SELECT "a in b" + [c in d] at offset 18')
})

test('only a closed database is reported as closed', async (t) => {
  const database = openDatabase()
  await database.close()
  const closed = await t.throwsAsync(database.run(request('SELECT 1')), { code: 'ResourceClosed' })
  t.is(fromSqlite(closed).code, 14800014)
  t.is(fromSqlite(new Error('19:not from SQLite')).code, 14800000)
})

test('a job file that cannot be opened says why in its code', async (t) => {
  const dir = scratchDir(t)
  const open = async (name) => addon().openJobFile(path.join(dir, name), false)
  const held = await open('jobs.db')
  await t.throwsAsync(open('jobs.db'), { code: 'JobFileInUse' })
  await held.close()
  await t.throwsAsync(open('absent/jobs.db'), { code: 'JobFileFailed' })

  writeFileSync(path.join(dir, 'text.db'), 'text'.repeat(1024))
  const damaged = await t.throwsAsync(open('text.db'), { code: 'JobFileDamaged' })
  t.is(damaged.cause.message, 'file is not a database')
  t.regex(damaged.cause.cause.message, /26/)
})

test("an image's failure has a code, whatever words its message has", async (t) => {
  const { decodeImageSync, encodeImage, scaleImage } = addon()
  const dot = { width: 1, height: 1, pixels: new Uint8Array(4) }
  const png = await encodeImage(dot, 'image/png', 100)
  t.throws(() => decodeImageSync(png.slice(0, 40)), { code: 'ImageDamaged' })
  t.throws(() => decodeImageSync(Buffer.from('plain text')), { code: 'ImageFormatUnknown' })
  t.throws(() => scaleImage(dot, 10_000, 10_000, false), { code: 'ImageTooLarge' })
  await t.throwsAsync(encodeImage(dot, 'image/limit', 100), { code: 'ImageFormatUnknown' })
})

test('a bad argument keeps its cause', (t) => {
  const tagger = new (addon().NativeTagger)()
  const error = t.throws(() => tagger.loadDict('词 1 n extra'), { code: 'InvalidArg' })
  t.is(error.message, `dictionary line 1: ${error.cause.message}`)
})

test("nothing but the addon's error passes for one", (t) => {
  const fromNode = Object.assign(new Error('it is closed'), { code: 'EBADF' })
  for (const other of [fromNode, { code: 'ResourceClosed' }, 'ResourceClosed', undefined])
    t.false(isFailure(other, 'ResourceClosed'))
})
