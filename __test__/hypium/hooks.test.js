import test from 'ava'

import { checkVerdicts, runHypium } from '../support/hypium.js'

/** Runs suites that call `note`, and gives the notes in order, with each case's status. */
async function trace(t, suites, { before = '', version } = {}) {
  const { report, statuses } = await runHypium(
    t,
    `const notes = []
    const note = (text) => () => { notes.push(text) }
    const fail = () => { throw new Error('failed') }
    ${before}
    export default function () {
      ${suites}
      describe('last', () => it('notes', 0, () => { throw new Error(notes.join(' ')) }))
    }`,
    { version },
  )
  return { notes: report.cases.at(-1).message, statuses: statuses.slice(0, -1) }
}

test('hooks run in order, and only those for each "it" reach inner suites', async (t) => {
  const { notes } = await trace(
    t,
    `describe('outer', () => {
      describe('inner', () => {
        beforeEachIt(note('<<')); afterEachIt(note('>>'))
        it('b', 0, note('b'))
      })
      afterAll(note(']')); afterEachIt(note('>')); afterEach(note(')')); afterItSpecified('a', note('}'))
      beforeAll(note('[')); beforeEach(note('(')); beforeEachIt(note('<')); beforeItSpecified(['a'], note('{'))
      beforeItSpecified(['a'], note('second'))
      it('a', 0, note('a'))
    })
    describe('only hooks', () => beforeAll(note('alone')))`,
  )
  t.is(notes, '[ { < ( a } ) > < << b >> > ] alone')
})

test('what throws ends its case without afterEach, and a caught failure does not', async (t) => {
  const traced = await trace(
    t,
    `describe('cases', () => {
      afterEach(() => { notes.push('after-' + SysTestKit.getItName()) })
      it('throws', 0, fail)
      it('skips', 0, () => { throw new SkipError('later') })
      it('catches', 0, () => { try { expect(1).assertFail() } catch {} })
    })
    describe('each', () => { beforeEach(fail); beforeEach(note('no')); afterEach(note('no')); it('a', 0, note('no')) })
    describe('all', () => {
      beforeAll(fail); afterAll(note('afterAll')); it('a', 0, note('no'))
      describe('inner', () => { afterAll(note('no')); it('b', 0, note('no')) })
    })
    describe('skip', () => { beforeAll(() => { throw new SkipError('') }); it('a', 0, note('no')) })
    describe('end', () => { afterAll(fail); it('a', 0, () => {}) })`,
  )
  t.deepEqual(traced, {
    notes: 'after-catches afterAll',
    statuses: [
      ...['failed', 'skipped', 'failed'],
      ...['failed', 'failed', 'failed', 'failed'],
      ...['passed', 'failed'],
    ],
  })
})

test('skipped suites, and one named as a suite around it, do not run', async (t) => {
  const traced = await trace(
    t,
    `xdescribe.reason('slow')('x', () => { beforeAll(note('no')); it('a', 0, note('no')); fail() })
    describe('same', () => {
      beforeAll(note('beforeAll')); xit('a', 0, note('no'))
      describe('same', () => it('b', 0, note('no')))
    })`,
  )
  t.deepEqual(traced, { notes: 'beforeAll', statuses: ['skipped', 'skipped', 'skipped'] })
})

const DATA = `Hypium.setData({ suites: [
  { describe: ['data'], params: { unit: 'm' }, items: [{ it: 'a', stress: 2, params: [{ n: 1, unit: 'ft' }, { n: 2 }] }] },
  { describe: ['twice'], stress: 2 },
] })`

test('data calls a body many times within one set of hooks, and stress repeats it all', async (t) => {
  const traced = await trace(
    t,
    `describe('data', () => {
      beforeEach(note('('))
      it('a', 0, (done, { n, unit }) => { notes.push(n + unit); done() })
    })
    describe('twice', () => { beforeAll(note('[')); it('b', 0, note('b')) })`,
    { before: DATA },
  )
  t.deepEqual(traced, { notes: '( 1m 2m ( 1m 2m [ b [ b', statuses: Array(4).fill('passed') })
})

test('a lone parameter named data is done, but before 1.0.21 the data', async (t) => {
  const suites = `describe('data', () => it('b', 0, (data) => { notes.push(data.unit ?? typeof data); if (!data.unit) data() }))`
  t.like(await trace(t, suites, { before: DATA, version: '^1.0.6' }), { notes: 'function' })
  t.like(await trace(t, suites, { before: DATA, version: '1.0.6' }), { notes: 'm' })
})

test('a case may state its own timeout', async (t) => {
  const { statuses } = await trace(
    t,
    `const sleep = (done) => { setTimeout(done, 60000) }
    describe('time', () => { it('short', 0, sleep, 59000); it('long', 0, sleep, 61000) })`,
  )
  t.deepEqual(statuses, ['failed', 'passed'])
})

test('--level chooses only the cases marked with that level', async (t) => {
  const { report } = await runHypium(
    t,
    `export default function () { describe('suite', () => {
      it('none', 0, () => {}); it('two', Level.LEVEL2, () => {})
      it('one', Level.LEVEL1, () => expect(SysTestKit.getItAttribute()).assertEqual(Level.LEVEL1))
    }) }`,
    { args: ['--level', '1'] },
  )
  t.like(report, { passed: 1, failed: 0, cases: [{ name: 'one' }] })
})

test('cases share values, know their suite, and can search the log', async (t) =>
  checkVerdicts(t, [
    ["Hypium.set('port', 80)", true],
    ["expect(Hypium.get('port')).assertEqual(80)", true],
    ["expect(SysTestKit.getDescribeName()).assertEqual('suite')", true],
    [
      "SysTestKit.actionStart('Login'); expect(await SysTestKit.existKeyword('LOGIN')).assertTrue()",
      true,
    ],
    [
      "await SysTestKit.clearLog(); expect(await SysTestKit.existKeyword('Login')).assertFalse()",
      true,
    ],
    ['Hypium.hypiumInitWorkers()', /801.*hypiumInitWorkers/],
  ]))
