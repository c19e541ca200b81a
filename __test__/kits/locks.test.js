import test from 'ava'
import { ArkTSUtils, collections } from 'ohkits/ArkTS'

import { applyEdit, editsSince } from '../../dist/kits/ArkTS/taskpool/edits.js'
import { failureCode, inApp, SECOND } from '../support/device.js'
import { seeded } from '../support/random.js'

const { AsyncLock, AsyncLockMode, ConditionVariable } = ArkTSUtils.locks
const { SHARED, EXCLUSIVE } = AsyncLockMode

/** Asks for a lock, and keeps it until the function that it gives is called. */
function hold(lock, mode) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  const ended = lock.lockAsync(async () => released, mode)
  return async () => {
    release()
    await ended
  }
}

test(
  'readers hold a lock together, and do not overtake a writer',
  inApp({}, async (t) => {
    const lock = AsyncLock.request('shelf')
    const modes = () =>
      Object.values(AsyncLock.query('shelf')).map((claims) => claims.map(({ mode }) => mode))
    const releases = [SHARED, SHARED, EXCLUSIVE, SHARED].map((mode) => hold(lock, mode))
    t.deepEqual(modes(), [
      [SHARED, SHARED],
      [EXCLUSIVE, SHARED],
    ])
    await releases[0]()
    await releases[1]()
    t.deepEqual(modes(), [[EXCLUSIVE], [SHARED]])
    t.is(AsyncLock.request('shelf'), lock)
    t.is(AsyncLock.queryAll().length, 1)
    t.is(await failureCode(() => AsyncLock.query('other')), 10200030)
    t.is(await failureCode(async () => lock.lockAsync(() => 1, 3)), 401)
  }),
)

test(
  'a request that is refused, late or aborted never runs, and leaves the lock free',
  inApp({}, async (t, { device }) => {
    const lock = new AsyncLock()
    const release = hold(lock)
    const refusal = async (options) =>
      lock.lockAsync(() => t.fail(), EXCLUSIVE, options).catch((error) => error)
    const signal = { aborted: false, reason: 'left' }
    const [late, aborted] = [refusal({ timeout: SECOND }), refusal({ signal })]
    t.is(await refusal({ isAvailable: true }), 'The lock is acquired')
    await device.clock.advance(SECOND)
    t.is((await late).code, 10200031)
    signal.aborted = true
    await release()
    t.is(await aborted, 'left')
    t.is(await lock.lockAsync(() => 'free', EXCLUSIVE, { isAvailable: true }), 'free')
  }),
)

test(
  'a condition variable wakes one waiter, or all, or lets one time out',
  inApp({}, async (t, { device }) => {
    const [condition, woken] = [new ConditionVariable(), []]
    const waits = [condition.wait(), condition.wait(), condition.waitFor(SECOND), condition.wait()]
    const all = Promise.all(waits.map(async (wait, index) => wait.then(() => woken.push(index))))
    condition.notifyOne()
    await device.clock.advance(SECOND)
    t.deepEqual(woken, [0, 2])
    condition.notifyAll()
    await all
    t.deepEqual(woken, [0, 2, 1, 3])
  }),
)

test(
  'isSendable tells shared values from ordinary ones',
  inApp({}, (t) => {
    const shared = [
      1,
      'a',
      null,
      new collections.Map(),
      new AsyncLock(),
      ArkTSUtils.ASON.parse('{}'),
    ]
    t.true(shared.every(ArkTSUtils.isSendable))
    t.false([{}, [], new Map(), () => 1, new Uint8Array(1)].some(ArkTSUtils.isSendable))
  }),
)

test('the edits to a map or an array bring a replica to the same state', (t) => {
  const { below } = seeded(16)
  const changes = [
    [() => new Map(), (map) => (below(2) ? map.set(below(6), below(3)) : map.delete(below(6)))],
    [() => [], (array) => array.splice(below(5), below(3), ...Array(below(3)).fill(below(9)))],
  ]
  for (const [make, change] of changes) {
    const [original, replica, agreed] = [make(), make(), new Map()]
    for (let round = 0; round < 300; round++) {
      for (let count = below(6); count > 0; count--) change(original)
      for (const edit of editsSince(agreed, original))
        for (const target of [replica, agreed]) applyEdit(target, edit)
      t.deepEqual([...replica], [...original])
    }
  }
})
