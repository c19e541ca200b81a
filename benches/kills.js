// Kills a scheduler's process again and again, and counts the acknowledged jobs that have neither
// run to their end nor are listed: `node benches/kills.js file|redis KILLS`.

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { openScheduler } from 'ohkits/scheduler'

import { DURABLE, startRedis } from '../__test__/support/redis.js'

const VICTIM = path.join(import.meta.dirname, 'kills', 'victim.js')
const LONGEST_LIFE_MS = 80
/** Starting Node is most of the cost, so the next processes do that meanwhile. */
const STARTED_AHEAD = 3
/** What a process says to start its last moments. A Redis worker runs nothing for a while. */
const CUES = ['opening', ...Array(4).fill('added'), ...Array(5).fill('ran')]

const [engine, kills] = [process.argv[2], Number(process.argv[3])]
if (!['file', 'redis'].includes(engine) || !Number.isInteger(kills) || kills < 1) {
  console.error('Usage: node benches/kills.js file|redis KILLS')
  process.exit(2)
}

const dir = mkdtempSync(path.join(tmpdir(), 'ohkits-kills-'))
const server = engine === 'redis' ? await startRedis(DURABLE) : undefined
const place = server ? { redis: server.url } : { path: path.join(dir, 'jobs.db') }
const heard = { added: new Set(), ran: new Set(), garbled: new Set() }

const spawnVictim = (life) =>
  spawn(process.execPath, [VICTIM, JSON.stringify(place), life], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, NODE_COMPILE_CACHE: path.join(dir, 'code') },
  })

async function liveAndDie(child) {
  child.stdin.write('go')
  const cue = CUES[Math.floor(Math.random() * CUES.length)]
  let timer
  createInterface(child.stdout).on('line', (line) => {
    const [event, id] = line.split(' ')
    heard[event]?.add(id)
    if (event !== cue) return
    timer ??= setTimeout(() => child.kill('SIGKILL'), Math.random() * LONGEST_LIFE_MS)
  })
  const [code, signal] = await once(child, 'close')
  if (signal !== 'SIGKILL') throw new Error(`A process ended by itself: ${signal ?? code}`)
}

const waiting = []
try {
  for (let life = 1; life <= kills; life++) {
    waiting.push(spawnVictim(life))
    if (waiting.length > STARTED_AHEAD) await liveAndDie(waiting.shift())
  }
  while (waiting.length > 0) await liveAndDie(waiting.shift())
  const jobs = await openScheduler(place)
  const [pending, failed] = [await jobs.list(), await jobs.failed()]
  await jobs.close()

  const { added, ran, garbled } = heard
  const listed = new Set([...pending, ...failed].map(({ id }) => id))
  const lost = [...added].filter((id) => !ran.has(id) && !listed.has(id))
  console.log(
    `${kills} kills on the ${engine} engine: ${added.size} jobs acknowledged, ${ran.size} run, ` +
      `${pending.length} pending, ${failed.length} failed, ${garbled.size} garbled, ${lost.length} lost`,
  )
  if (lost.length > 0) console.log(`Lost: ${lost.join(' ')}`)
  if (lost.length + garbled.size > 0) process.exitCode = 1
} finally {
  for (const child of waiting) child.kill()
  await server?.stop()
  rmSync(dir, { recursive: true })
}
