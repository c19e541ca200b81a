// Redis as it is deployed: with a replica, behind sentinels, as a cluster, and over TLS.

import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import path from 'node:path'
import { pipeline } from 'node:stream'
import { createServer as createTlsServer } from 'node:tls'
import ava from 'ava'
import { openScheduler } from 'ohkits/scheduler'

import {
  caughtUp,
  clusterFor,
  needingRedis,
  redisFor,
  replicatedRedisFor,
  sentinelFor,
} from '../support/redis.js'
import { scratchDir } from '../support/scratch.js'
import { until } from '../support/until.js'

const test = needingRedis(ava)
const hasOpenssl = spawnSync('openssl', ['version']).status === 0
const LATER = Date.now() + 3_600_000

async function openWorker(t, options) {
  const [ran, troubles] = [[], []]
  const jobs = await openScheduler({ ...options, onError: ({ message }) => troubles.push(message) })
  t.teardown(async () => jobs.close({ graceMs: 0 }))
  jobs.run(({ id }) => ran.push(id))
  const finished = async (id) => until(async () => ran.includes(id) && !(await jobs.get(id)))
  async function runOne(id) {
    await jobs.add({ id, at: 0 })
    await finished(id)
  }
  return { jobs, ran, troubles, finished, runOne }
}

/** Listens on loopback, and joins each connection to the Redis server that `target` gives. */
async function proxy(t, create, target) {
  const listener = create((socket) => {
    const { port, host } = target(socket)
    pipeline(socket, connect(port, host), socket, () => {})
  })
  await once(listener.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => listener.close())
  return listener.address().port
}

function certificateForLocalhost(t) {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => path.join(scratchDir(t), name))
  const request = ['req', '-x509', '-nodes', '-subj', '/CN=localhost', '-days', '2']
  const newKey = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1']
  spawnSync('openssl', [...request, ...newKey, '-keyout', key, '-out', cert])
  return { key: readFileSync(key), cert: readFileSync(cert) }
}

test('when the primary is demoted, calls and the worker follow its address', async (t) => {
  const [old, promoted] = await replicatedRedisFor(t)
  let primary = old
  const port = await proxy(t, createServer, () => primary)
  const { jobs, ran, troubles, runOne } = await openWorker(t, {
    redis: `redis://127.0.0.1:${port}`,
  })
  await runOne('before')
  await jobs.add({ id: 'kept', at: LATER })
  await caughtUp(old, promoted)

  await promoted.call('REPLICAOF', 'NO', 'ONE')
  primary = promoted
  await old.call('REPLICAOF', promoted.host, promoted.port)
  await runOne('after')
  t.deepEqual(ran, ['before', 'after'])
  t.like(await jobs.list(), [{ id: 'kept' }])
  t.is(troubles.filter((message) => message.includes('READONLY')).length, 1)
})

test('a call to a server that stays a replica rejects, and says why', async (t) => {
  const [primary, replica] = await replicatedRedisFor(t)
  await (await openScheduler({ redis: primary.url })).close()
  await caughtUp(primary, replica)
  const jobs = await openScheduler({ redis: replica.url, onError: () => {} })
  t.teardown(async () => jobs.close())
  await t.throwsAsync(jobs.add({ at: 0 }), { message: /Cannot add the job.*read-only replica/ })
})

test('sentinels lead to the primary, and to the next once it has died', async (t) => {
  const password = 'p@ss/word'
  const [primary, replica] = await replicatedRedisFor(t, {
    requirepass: password,
    masterauth: password,
  })
  const sentinel = await sentinelFor(t, 'main', primary, password, { requirepass: 'guard' })
  const dead = await redisFor(t)
  await dead.kill()
  const hosts = [dead, sentinel].map(({ host, port }) => `${host}:${port}`).join(',')
  const redis = `redis+sentinel://:${encodeURIComponent(password)}@${hosts}/main/2?sentinelPassword=guard`
  const { jobs, ran, runOne } = await openWorker(t, { redis })
  await runOne('before')
  await jobs.add({ id: 'kept', at: LATER })
  await caughtUp(primary, replica)

  await sentinel.call('SENTINEL', 'FAILOVER', 'main')
  await until(async () => (await replica.call('ROLE'))[0] === 'master')
  await primary.kill()
  await runOne('after')
  t.deepEqual(ran, ['before', 'after'])
  t.like(await jobs.list(), [{ id: 'kept' }])
  t.regex(await replica.call('INFO', 'keyspace'), /^db2:/m)

  const { message } = await t.throwsAsync(
    openScheduler({ redis: redis.replace('main', 'other') }),
    {
      message: /^Cannot connect to Redis at [\d.:,]+\/other: /,
    },
  )
  t.notRegex(message, /word/)
})

test('the URL of any node opens a cluster, whichever node has the queue', async (t) => {
  const nodes = await clusterFor(t)
  // These names hash to slots 15495 and 3300.
  for (const queue of ['a', 'b']) {
    const { jobs, troubles, runOne } = await openWorker(t, { redis: nodes[0].url, queue })
    await runOne('{x}')
    await jobs.add({ id: 'later', at: LATER })
    await jobs.add({ id: 'later', at: LATER, payload: queue, replace: true })
    t.like(await jobs.list(), [{ id: 'later', payload: queue }])
    t.true(await jobs.cancel('later'))
    t.deepEqual(troubles, [])
  }
  t.is(await nodes[1].call('GET', 'ohkits:{a}:format'), '2')
  t.is(await nodes[0].call('GET', 'ohkits:{b}:format'), '2')
})

test('a queue carries on when its slot moves to another node of the cluster', async (t) => {
  const [target, source] = await clusterFor(t)
  const { jobs, ran, runOne } = await openWorker(t, { redis: source.url, queue: 'a' })
  await runOne('before')
  await jobs.add({ id: 'kept', at: LATER })

  const slot = await source.call('CLUSTER', 'KEYSLOT', 'a')
  const [from, to] = [await source.call('CLUSTER', 'MYID'), await target.call('CLUSTER', 'MYID')]
  await target.call('CLUSTER', 'SETSLOT', slot, 'IMPORTING', from)
  await source.call('CLUSTER', 'SETSLOT', slot, 'MIGRATING', to)
  const added = jobs.add({ id: 'during', at: LATER + 1 })
  for (let keys; (keys = await source.call('CLUSTER', 'GETKEYSINSLOT', slot, 100)).length > 0;) {
    await source.call('MIGRATE', target.host, target.port, '', 0, 5000, 'REPLACE', 'KEYS', ...keys)
  }
  for (const node of [target, source]) await node.call('CLUSTER', 'SETSLOT', slot, 'NODE', to)
  await added
  await runOne('after')
  t.deepEqual(ran, ['before', 'after'])
  t.like(await jobs.list(), [{ id: 'kept' }, { id: 'during' }])
})

const withOpenssl = hasOpenssl ? test : ava.skip
withOpenssl('rediss:// names the server, and trusts a private CA only if given', async (t) => {
  const [server, identity, names] = [await redisFor(t), certificateForLocalhost(t), new Set()]
  const port = await proxy(
    t,
    (accept) => createTlsServer(identity, accept),
    ({ servername }) => {
      names.add(servername)
      return server
    },
  )
  const redis = `rediss://localhost:${port}`
  await t.throwsAsync(openScheduler({ redis }), { message: /self.signed certificate/ })
  const { runOne } = await openWorker(t, { redis, tls: { ca: identity.cert } })
  await runOne('a')
  t.deepEqual([...names], ['localhost'])
  await t.throwsAsync(openScheduler({ redis: server.url, tls: { ca: identity.cert } }), {
    message: 'options.tls needs a URL that begins with rediss',
  })
})

test('a malformed URL is refused without being shown', async (t) => {
  for (const redis of [
    'redis://:se/cret@127.0.0.1',
    'redis://:se%cret@127.0.0.1',
    'redis+sentinel://127.0.0.1',
    'redis+sentinel://127.0.0.1,/main',
    'redis+sentinel://:se/cret@127.0.0.1/main',
  ]) {
    const { message } = await t.throwsAsync(openScheduler({ redis }), { message: /must be a URL/ })
    t.notRegex(message, /cret/)
  }
})
