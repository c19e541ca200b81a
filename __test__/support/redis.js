import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import path from 'node:path'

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

async function launch(settings) {
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)])
  const child = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)
  child.once('close', () => process.off('exit', kill))
  return new Promise((resolve, reject) => {
    let log = ''
    child.stdout.on('data', (chunk) => {
      log += chunk
      if (/ready to accept connections/i.test(log)) resolve(child)
    })
    child.once('error', reject)
    child.once('close', () => reject(new Error(`redis-server did not start:\n${log}`)))
  })
}

/**
 * Starts a private redis-server on a free loopback port. `settings` are those of redis.conf.
 * `kill` crashes it, `restart` brings it back with the same port and files, and `stop` removes it.
 */
export async function startRedis(settings = {}) {
  const dir = mkdtempSync(path.join(tmpdir(), 'ohkits-redis-'))
  const launchOn = async (port) => launch({ bind: HOST, port, dir, save: '', ...settings })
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
