import test from 'ava'
import { TimerWheel } from 'ohkits/timers'
import { seeded } from '../support/random.js'

const YEAR = 365 * 86_400_000
const due = (wheel, now) => [...wheel.advance(now)]

test('orders by deadline, then higher priority, then insertion', (t) => {
  const wheel = new TimerWheel()
  const ids = wheel.scheduleMany(Float64Array.of(9, 5, 5, 5), Uint8Array.of(255, 0, 7, 0))
  t.true(ids instanceof Float64Array)
  t.deepEqual(wheel.advance(9), Float64Array.of(ids[2], ids[1], ids[3], ids[0]))
  t.is(wheel.nextDeadline(), undefined)
})

test('a fractional deadline decades away is exact and never early', (t) => {
  const wheel = new TimerWheel()
  const id = wheel.schedule(50 * YEAR + 0.5)
  t.is(wheel.nextDeadline(), 50 * YEAR + 0.5)
  t.deepEqual(due(wheel, 50 * YEAR + 0.25), [])
  t.deepEqual(due(wheel, 50 * YEAR + 0.5), [id])
})

test('overdue timers come in order, and time may go back', (t) => {
  const wheel = new TimerWheel({ now: 1000 })
  const [late, second, first] = wheel.scheduleMany([900, 20, -10])
  t.deepEqual(due(wheel, 500), [first, second])
  t.deepEqual(due(wheel, 899.9), [])
  t.deepEqual(due(wheel, 900), [late])
})

test('stale and made-up ids cancel nothing', (t) => {
  const wheel = new TimerWheel()
  const stale = wheel.schedule(1)
  wheel.advance(1)
  const id = wheel.schedule(2)
  t.is(wheel.cancelMany([stale, 0, -id, id + 0.5, id + 2 ** 32, NaN, Infinity]), 0)
  t.is(wheel.cancelMany([id, id]), 1)
})

test('ids stay exact when one place is reused until it wears out', async (t) => {
  const { IdTable, keyOf } = await import('../../dist/timers/id-table.js')
  const table = new IdTable()
  let id = 0
  while (keyOf(id) === 0 && Number.isSafeInteger(id)) {
    id = table.open()
    table.close(keyOf(id))
    table.recycle(keyOf(id))
  }
  t.is(keyOf(id), 1)
})

test('bad input is named and changes nothing', (t) => {
  const wheel = new TimerWheel()
  const id = wheel.schedule(1)
  for (const [call, message] of [
    [() => new TimerWheel({ now: NaN }), /^options\.now/],
    [() => wheel.schedule(NaN), /^deadline must be a finite .* not NaN/],
    [() => wheel.schedule('5'), /not '5'/],
    [() => wheel.schedule(1, 256), /^priority/],
    [() => wheel.schedule(1, 0.5), /^priority/],
    [() => wheel.scheduleMany(5), /^deadlines must/],
    [() => wheel.scheduleMany(Float64Array.of(1, Infinity)), /^deadlines\[1]/],
    [() => wheel.scheduleMany([1, 2], [0]), /^priorities\.length must be 2/],
    [() => wheel.scheduleMany([1, 2], [0, -1]), /^priorities\[1]/],
    [() => wheel.cancel(), /^id must/],
    [() => wheel.cancelMany([id, 'x']), /^ids\[1]/],
    [() => wheel.advance(NaN), /^now must/],
  ]) {
    t.throws(call, { instanceOf: TypeError, message })
  }
  t.deepEqual(due(wheel, YEAR), [id])
})

test('agrees with a sorted list', (t) => {
  for (let seed = 0; seed < 8; seed++) {
    const random = seeded(seed)
    const wheel = new TimerWheel()
    const pending = new Map()
    const issued = []
    let now = 0
    const someTime = () => now + ((random.below(40) - 8) / 4) * 8 ** random.below(12)
    const someCount = () => random.pick([1, 1, 3, 20, 1500])
    const sorted = () =>
      [...pending.values()].sort((a, b) => a.deadline - b.deadline || b.priority - a.priority)

    const schedule = () => {
      const deadlines = Array.from({ length: someCount() }, someTime)
      const priorities = deadlines.map(() => random.pick([0, 1, 255]))
      const ids = random.below(2)
        ? wheel.scheduleMany(deadlines, priorities)
        : deadlines.map((deadline, i) => wheel.schedule(deadline, priorities[i]))
      ids.forEach((id, i) =>
        pending.set(id, { id, deadline: deadlines[i], priority: priorities[i] }),
      )
      issued.push(...ids)
    }
    const cancel = () => {
      const ids = issued.slice(-4 * someCount()).filter(() => random.below(4) > 0)
      t.is(wheel.cancelMany(ids), ids.filter((id) => pending.delete(id)).length)
    }
    const advance = () => {
      now = someTime()
      const expected = sorted().filter(({ deadline }) => deadline <= now)
      t.is(due(wheel, now).join(), expected.map(({ id }) => id).join(), `seed ${seed}`)
      for (const { id } of expected) pending.delete(id)
    }
    const peek = () => t.is(wheel.nextDeadline(), sorted()[0]?.deadline, `seed ${seed}`)

    for (let step = 0; step < 250; step++) {
      random.pick([schedule, schedule, cancel, advance, peek])()
      t.is(wheel.size, pending.size)
    }
    t.is(new Set(issued).size, issued.length)
  }
})
