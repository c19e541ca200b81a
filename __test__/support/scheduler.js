import path from 'node:path'
import test from 'ava'
import { openScheduler } from 'ohkits/scheduler'

import { DURABLE, needingRedis, startRedis } from './redis.js'
import { scratchDir } from './scratch.js'

export const LATER = Date.now() + 3_600_000

const ENGINES = {
  SQLite: [test, (t) => ({ path: path.join(scratchDir(t), 'jobs.db') })],
  Redis: [
    needingRedis(test),
    async (t) => {
      const server = await startRedis(DURABLE)
      t.teardown(server.stop)
      return { redis: server.url }
    },
  ],
}

/**
 * Declares a test on each engine. `body` gets `t`, the options that name a fresh place, and a
 * function that opens a scheduler there, with any further options, until the test ends.
 */
export function contract(title, body) {
  for (const [engine, [declare, prepare]] of Object.entries(ENGINES)) {
    declare(`${engine}: ${title}`, async (t) => {
      const place = await prepare(t)
      await body(t, place, async (options) => {
        const jobs = await openScheduler({ ...place, ...options })
        t.teardown(async () => jobs.close({ graceMs: 0 }))
        return jobs
      })
    })
  }
}

/** The start of a script that has the scheduler at `place` as `jobs`. */
export const opening = (place) => `import { openScheduler } from 'ohkits/scheduler'
  const jobs = await openScheduler(${JSON.stringify(place)})\n`

export const idsOf = (jobs) => jobs.map(({ id }) => id)

export const never = async () => new Promise(() => {})

export function fail() {
  throw new Error('no luck')
}
