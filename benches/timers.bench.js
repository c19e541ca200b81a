import { execFileSync } from 'node:child_process'
import { TimerWheel } from 'ohkits/timers'
import { seeded } from '../__test__/support/random.js'
import { compare, timed } from './harness.js'
import { TimerHeap } from './peers/timer-heap.js'

const COUNT = 1_000_000
const BATCH = 10_000
const HOUR = 3_600_000

const random = seeded(1)
const spread = Float64Array.from({ length: COUNT }, () => 1 + random.below(HOUR))
const priorities = Uint8Array.from({ length: COUNT }, () => random.below(256))
const noop = () => {}

// setTimeout keeps a list for each distinct delay, so one shared delay is its best case.
const WORKLOADS = { 'delays over an hour': spread, 'one delay': new Float64Array(COUNT).fill(HOUR) }

for (const [name, delays] of Object.entries(WORKLOADS)) {
  await compare(`schedule and cancel 1 M, a call each, ${name}`, {
    peerName: 'setTimeout',
    rounds: 3,
    ours: timed(() => {
      const wheel = new TimerWheel()
      const ids = new Float64Array(COUNT)
      for (let i = 0; i < COUNT; i++) ids[i] = wheel.schedule(delays[i])
      for (let i = 0; i < COUNT; i++) wheel.cancel(ids[i])
      // Asking makes the wheel finish the work that it has queued.
      wheel.nextDeadline()
    }),
    peer: timed(() => {
      const timeouts = new Array(COUNT)
      for (let i = 0; i < COUNT; i++) timeouts[i] = setTimeout(noop, delays[i])
      for (let i = 0; i < COUNT; i++) clearTimeout(timeouts[i])
    }),
  })
}

function scheduleCancelDrain(timers, steps) {
  const batches = []
  for (let at = 0; at < COUNT; at += BATCH) {
    const end = at + BATCH
    batches.push(timers.scheduleMany(spread.subarray(at, end), priorities.subarray(at, end)))
  }
  for (const ids of batches) timers.cancelMany(ids.subarray(BATCH / 2))
  let drained = 0
  for (let step = 1; step <= steps; step++) drained += timers.advance((HOUR * step) / steps).length
  if (drained !== COUNT / 2) throw new Error(`Drained ${drained} timers`)
}

for (const [name, steps] of Object.entries({ 'at once': 1, 'second by second': 3600 })) {
  await compare(`schedule 1 M in batches, cancel half, drain ${name}`, {
    peerName: 'typed-array heap',
    rounds: 3,
    ours: timed(() => scheduleCancelDrain(new TimerWheel(), steps)),
    peer: timed(() => scheduleCancelDrain(new TimerHeap(COUNT), steps)),
  })
}

/** Growth of resident memory, which counts the addon's too, in a process that has freed none. */
const bytesPerTimer = (setUp) => () => {
  const source = `
    import { TimerWheel } from 'ohkits/timers'
    import { seeded } from './__test__/support/random.js'
    const random = seeded(1)
    ${setUp}
    const resident = () => (gc(), gc(), process.memoryUsage.rss())
    const before = resident()
    for (let i = 0; i < ${COUNT}; i++) start(1 + random.below(${HOUR}))
    console.log((resident() - before) / ${COUNT})
    process.exit()`
  const args = ['--expose-gc', '--input-type=module', '--eval', source]
  return Number(execFileSync(process.execPath, args, { cwd: new URL('..', import.meta.url) }))
}

await compare('memory per timer, 1 M over an hour', {
  peerName: 'setTimeout',
  rounds: 1,
  format: (bytes) => `${bytes.toFixed(1)} B`,
  ours: bytesPerTimer('const wheel = new TimerWheel(), start = (delay) => wheel.schedule(delay)'),
  peer: bytesPerTimer('const noop = () => {}, start = (delay) => setTimeout(noop, delay)'),
})
