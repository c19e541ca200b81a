import { spawn } from 'node:child_process'
import { once } from 'node:events'
import test from 'ava'

import { ROOT } from '../support/process.js'
import { scratchDir } from '../support/scratch.js'
import { until } from '../support/until.js'

const SERVICE = `
  import { application } from 'ohkits/AbilityKit'
  import { preferences, relationalStore } from 'ohkits/ArkData'
  import { AppStorage, PersistentStorage } from 'ohkits/ArkUI'
  import { reminderAgentManager, workScheduler } from 'ohkits/BackgroundTasksKit'
  import { notificationManager } from 'ohkits/NotificationKit'
  import { pushService } from 'ohkits/PushKit'
  import { declareAbilities, defaultDevice } from 'ohkits/device'

  const context = application.getApplicationContext()
  const events = []
  defaultDevice().notifications.subscribe(({ title }) => events.push(title))
  const range = (length) => Array.from({ length }, (_, at) => at)
  const open = (name) => relationalStore.getRdbStore(context, { name, securityLevel: 1, encrypt: true })
  const remind = (title, triggerTimeInSeconds) =>
    reminderAgentManager.publishReminder({ reminderType: 0, triggerTimeInSeconds, title })
  const titles = async () => (await reminderAgentManager.getValidReminders()).map(({ title }) => title).sort()
  const WORK = { bundleName: 'a', abilityName: 'Sync', workId: 1, isPersisted: true, storageRequest: 2 }
  class Sync {
    onWorkStart = () => events.push('start')
    onWorkStop = () => events.push('stop')
  }
  const declareSync = () =>
    declareAbilities({ extensionAbilities: [{ name: 'Sync', type: 'workScheduler', entry: Sync }] })

  process.on('message', (source) =>
    eval('(async () => {' + source + '})()').then(
      (result) => process.send({ result }),
      (error) => process.send({ error: error.stack }),
    ),
  )
  process.send({})`

/** Processes on one data folder. Each is a function that runs a function's body there. */
async function services(t, count) {
  const env = { ...process.env, OHKITS_HOME: scratchDir(t) }
  async function start() {
    const child = spawn(process.execPath, ['--input-type=module', '--eval', SERVICE], {
      cwd: ROOT,
      env,
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    })
    const closed = once(child, 'close')
    async function run(source) {
      child.send(source)
      const [{ result, error }] = await once(child, 'message')
      if (error) throw new Error(error)
      return result
    }
    run.kill = async () => {
      child.kill('SIGKILL')
      await closed
    }
    t.teardown(run.kill)
    await once(child, 'message')
    return run
  }
  return Promise.all(Array.from({ length: count }, start))
}

/** Runs `source` in all at once, with `me` as each one's number. */
const inAll = async (all, source) =>
  Promise.all(all.map((run, me) => run(`const me = ${me}; ${source}`)))
const eventsOf = async (...all) => (await inAll(all, 'return events')).flat()

test.serial('no key of an encrypted store is lost', async (t) => {
  const [reader, ...writers] = await services(t, 3)
  await inAll(
    writers,
    `for (const at of range(20)) for (const name of [me + '-' + at, 'both-' + at]) {
      const store = await open(name)
      await store.executeSql('CREATE TABLE t' + me + ' (a)')
      await store.close()
    }`,
  )
  const tables = await reader(`let tables = 0
    for (const at of range(20)) for (const owner of [0, 1, 'both'])
      tables += (await (await open(owner + '-' + at)).querySql('SELECT * FROM sqlite_master')).rowCount
    return tables`)
  t.is(tables, 80)
})

test.serial('each flush of preferences keeps the keys of the other process', async (t) => {
  const [a, b] = await services(t, 2)
  const settings = `const settings = preferences.getPreferencesSync(context, { name: 's' });`
  await inAll(
    [a, b],
    `${settings} for (const at of range(30)) { settings.putSync(me + '-' + at, at); settings.flushSync() }`,
  )
  await a(
    `${settings} settings.deleteSync('0-0'); settings.putSync('1-1', 'a'); settings.flushSync()`,
  )
  // For this process the value is unchanged, and it must still be written.
  await b(`${settings} settings.putSync('1-1', 1); settings.flushSync()`)
  const all = await a(`preferences.removePreferencesFromCacheSync(context, 's')
    ${settings} return settings.getAllSync()`)
  t.is(Object.keys(all).length, 59)
  t.like(all, { '0-0': undefined, '1-1': 1 })
})

test.serial('PersistentStorage keeps the keys of both, across compactions', async (t) => {
  const [reader, ...writers] = await services(t, 3)
  await inAll(
    writers,
    `for (const at of range(50)) PersistentStorage.persistProp(me + '-' + at, 'x'.repeat(3000))`,
  )
  const lengths = await reader(`return range(100).map((at) => {
    const key = (at % 2) + '-' + (at >> 1)
    PersistentStorage.persistProp(key, '')
    return AppStorage.get(key).length
  })`)
  t.deepEqual(lengths, Array(100).fill(3000))
})

test.serial('both have one push token, and one set of profiles and slots', async (t) => {
  const both = await services(t, 2)
  const [first, second] = await inAll(both, 'return pushService.getToken()')
  t.is(first, second)
  await inAll(
    both,
    `for (const at of range(5)) await pushService.bindAppProfileId(1, me + '-' + at)
    await notificationManager.addSlot(me + 1)`,
  )
  await t.throwsAsync(both[0](`await pushService.bindAppProfileId(1, 'eleventh')`), {
    message: /exceeds the maximum/,
  })
  t.deepEqual(await inAll(both, 'return (await notificationManager.getSlots()).length'), [2, 2])
})

test.serial('one process runs a persisted work, and another if that one dies', async (t) => {
  const all = await services(t, 3)
  await all[0]('workScheduler.startWork(WORK)')
  await inAll(all, 'declareSync(); await workScheduler.obtainAllWorks()')
  async function soleRunner(among) {
    await until(async () => {
      const unmet = await inAll(among, 'return defaultDevice().work.list()[0].unmet[0]?.message')
      const waiting = unmet.filter((message) => message === 'Another process is running it.')
      return waiting.length === among.length - 1 && (await eventsOf(...among)).length > 0
    })
    t.deepEqual(await eventsOf(...among), ['start'])
    return among[(await inAll(among, 'return events.length')).indexOf(1)]
  }
  const first = await soleRunner(all)
  await first.kill()
  const rest = all.filter((each) => each !== first)
  const second = await soleRunner(rest)
  await second('workScheduler.stopWork(WORK)')
  t.deepEqual(await inAll(rest, 'return workScheduler.obtainAllWorks()'), [[], []])
  t.deepEqual(await eventsOf(...rest), ['start', 'stop'])
})

test.serial('a work that another process cancels stops', async (t) => {
  const [runner, other] = await services(t, 2)
  await runner('declareSync(); workScheduler.startWork(WORK)')
  await until(async () => (await eventsOf(runner)).length === 1)
  await other('workScheduler.stopWork(WORK, true)')
  await until(async () => (await eventsOf(runner)).length === 2)
  t.deepEqual(await eventsOf(runner), ['start', 'stop'])
})

test.serial(
  'any process publishes, lists and cancels reminders, and each rings once',
  async (t) => {
    const [owner, guest] = await services(t, 2)
    const id = await owner(`return remind('cancelled', 3600)`)
    await guest(`await remind('kept', 7200)`)
    t.deepEqual(await guest('return titles()'), ['cancelled', 'kept'])
    await guest(`await reminderAgentManager.cancelReminder(${id}); await remind('soon', 1)`)
    await until(async () => (await guest('return titles()')).length === 1)
    t.deepEqual(await owner('return titles()'), ['kept'])
    t.deepEqual(await eventsOf(owner, guest), ['soon'])
  },
)

for (const [ends, end] of [
  ['is killed', (owner) => owner.kill()],
  ['exits', (owner) => owner('setTimeout(() => process.exit(), 10)')],
]) {
  test.serial(`when the owner of the reminders ${ends}, one other rings them`, async (t) => {
    const [owner, ...guests] = await services(t, 3)
    await owner('await titles()')
    await inAll(guests, 'await titles()')
    await owner(`await remind('tea', 2)`)
    await end(owner)
    await until(async () => (await eventsOf(...guests)).length > 0)
    t.deepEqual(await inAll(guests, 'return titles()'), [[], []])
    t.deepEqual(await eventsOf(...guests), ['tea'])
  })
}

test.serial('a process that only listens takes over reminders made after it started', async (t) => {
  const [owner, listener] = await services(t, 2)
  await owner(`await remind('tea', 2)`)
  await owner.kill()
  await until(async () => (await eventsOf(listener)).length > 0)
  t.deepEqual(await eventsOf(listener), ['tea'])
})

test.serial('a call that the owner dies without answering is answered by the next', async (t) => {
  const [owner, guest] = await services(t, 2)
  await owner('await titles()')
  await guest('await titles()')
  await owner.kill()
  t.deepEqual(await guest(`await remind('tea', 3600); return titles()`), ['tea'])
})
