import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { Redis } from 'ioredis'

import { until } from './until.js'

const HOST = '127.0.0.1'
const PORT_TRIES = 5

// Each server that is running has an exit listener.
process.setMaxListeners(0)

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0

/** Settings under which the server has a write on disk before it answers. */
export const DURABLE = { appendonly: 'yes', appendfsync: 'always' }

/** AVA's `test`, or one that skips where there is no redis-server and none is required. */
export function needingRedis(test) {
  if (hasRedis) return test
  if (process.env.OHKITS_REQUIRE_REDIS) {
    throw new Error('OHKITS_REQUIRE_REDIS is set, but redis-server is not on the PATH')
  }
  return (title, body) => test.skip(`${title} (redis-server is not installed)`, body)
}

async function freePort() {
  const probe = createServer().listen(0, HOST)
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

const toArguments = (settings) =>
  Object.entries(settings).flatMap(([name, value]) => [`--${name}`, ...[value].flat().map(String)])

async function launch(args) {
  const child = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)
  child.once('close', () => process.off('exit', kill))
  return new Promise((resolve, reject) => {
    let log = ''
    child.stdout.on('data', (chunk) => {
      log += chunk
      if (/ready to accept connections|sentinel id is/i.test(log)) resolve(child)
    })
    child.once('error', reject)
    child.once('close', () => reject(new Error(`redis-server did not start:\n${log}`)))
  })
}

/**
 * Starts a private redis-server on a free loopback port. `settings` are those of redis.conf.
 * `kill` crashes it, `restart` brings it back with the same port and files, and `stop` removes it.
 * `freeze` leaves its connections open but unanswered. `call` sends it one command.
 */
export async function startRedis(settings = {}, { sentinelConfig } = {}) {
  const dir = mkdtempSync(path.join(tmpdir(), 'ohkits-redis-'))
  async function launchOn(port) {
    const common = { bind: HOST, port, dir, ...settings }
    // The default, 10,000 above the port, may be taken or out of range.
    if (settings['cluster-enabled']) common['cluster-port'] = await freePort()
    if (sentinelConfig === undefined) return launch(toArguments({ save: '', ...common }))
    const file = path.join(dir, 'sentinel.conf')
    writeFileSync(file, sentinelConfig)
    return launch([file, '--sentinel', ...toArguments(common)])
  }
  let port, child
  for (let tries = 1; !child; tries++) {
    port = await freePort()
    try {
      child = await launchOn(port)
    } catch (error) {
      // Another process may take the port between the probe and the launch.
      if (tries < PORT_TRIES && error.message.includes('Address already in use')) continue
      rmSync(dir, { recursive: true, force: true })
      throw error
    }
  }

  async function kill() {
    if (child.kill('SIGKILL')) await once(child, 'close')
  }

  return {
    host: HOST,
    port,
    url: `redis://${HOST}:${port}`,
    kill,
    freeze: () => child.kill('SIGSTOP'),
    thaw: () => child.kill('SIGCONT'),
    async call(...command) {
      const client = new Redis({ host: HOST, port, password: settings.requirepass, protocol: 2 })
      try {
        return await client.call(...command)
      } finally {
        client.disconnect()
      }
    },
    async restart() {
      await kill()
      child = await launchOn(port)
    },
    async stop() {
      await kill()
      rmSync(dir, { recursive: true, force: true })
    },
  }
}

/** A server that is removed after the test. */
export async function redisFor(t, settings, options) {
  const server = await startRedis(settings, options)
  t.teardown(server.stop)
  return server
}

/** A primary, and a replica that has caught up with it. */
export async function replicatedRedisFor(t, settings = {}) {
  const common = { 'repl-diskless-sync-delay': 0, ...settings }
  const primary = await redisFor(t, common)
  const replica = await redisFor(t, { ...common, replicaof: [HOST, primary.port] })
  await caughtUp(primary, replica)
  return [primary, replica]
}

export async function caughtUp(primary, replica) {
  const count = await primary.call('INCR', 'caught-up')
  const isLinked = async () => (await replica.call('ROLE'))[3] === 'connected'
  await until(
    async () => (await isLinked()) && Number(await replica.call('GET', 'caught-up')) === count,
  )
}

/** A sentinel that knows `primary` by `name`, and has found its replica. */
export async function sentinelFor(t, name, primary, password, settings) {
  const sentinelConfig = [
    `sentinel monitor ${name} ${HOST} ${primary.port} 1`,
    `sentinel auth-pass ${name} ${password}`,
  ].join('\n')
  const sentinel = await redisFor(t, settings, { sentinelConfig })
  await until(async () => (await sentinel.call('SENTINEL', 'REPLICAS', name)).flat().includes('ok'))
  return sentinel
}

/** Two primaries, each with half of the slots. */
export async function clusterFor(t) {
  const nodes = await Promise.all([0, 1].map(async () => redisFor(t, { 'cluster-enabled': 'yes' })))
  const [first, second] = nodes
  await first.call('CLUSTER', 'ADDSLOTSRANGE', 0, 8191)
  await second.call('CLUSTER', 'ADDSLOTSRANGE', 8192, 16383)
  const [, busPort] = await second.call('CONFIG', 'GET', 'cluster-port')
  await first.call('CLUSTER', 'MEET', HOST, second.port, busPort)
  for (const node of nodes) {
    await until(async () => (await node.call('CLUSTER', 'INFO')).includes('cluster_state:ok'))
  }
  return nodes
}
