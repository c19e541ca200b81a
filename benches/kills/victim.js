// From its cue on standard input, adds and runs jobs until it is killed, and says what it has done.

import { once } from 'node:events'
import { writeSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { openScheduler } from 'ohkits/scheduler'

const ADDS_IN_FLIGHT = 3
const [place, life] = process.argv.slice(2)
// A line that waited in a buffer would die with the process.
const say = (line) => writeSync(1, `${line}\n`)

await once(process.stdin, 'data')
say('opening')
const jobs = await openScheduler(JSON.parse(place))
jobs.run(
  async ({ id, payload }) => {
    await sleep(Math.random() * 3)
    say(payload === id ? `ran ${id}` : `garbled ${id}`)
  },
  { concurrency: 8 },
)

let count = 0
async function keepAdding() {
  for (;;) {
    const id = `${life}.${count++}`
    say(`added ${await jobs.add({ id, at: Date.now() + Math.random() * 5, payload: id })}`)
    await sleep(Math.random() * 6)
  }
}
await Promise.all(Array.from({ length: ADDS_IN_FLIGHT }, keepAdding))
