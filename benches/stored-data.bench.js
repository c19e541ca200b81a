import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { application } from 'ohkits/AbilityKit'
import { preferences } from 'ohkits/ArkData'
import { PersistentStorage } from 'ohkits/ArkUI'
import { workScheduler } from 'ohkits/BackgroundTasksKit'
import { defaultDevice } from 'ohkits/device'

import { compare, timed } from './harness.js'

/** Times `work` on a default device with an empty data folder. */
const onFreshDevice = (work) => async () => {
  const home = (process.env.OHKITS_HOME = mkdtempSync(path.join(tmpdir(), 'ohkits-bench-')))
  const device = defaultDevice()
  const cost = await timed(work)()
  await device.close()
  rmSync(home, { recursive: true })
  return cost
}

async function growth(title, size, work) {
  await compare(`growth from ${size.toLocaleString('en')} ${title}`, {
    ours: onFreshDevice(() => work(size)),
    peer: onFreshDevice(() => work(10 * size)),
    peerName: 'ten times as many',
    rounds: 3,
  })
}

await growth('persisted works', 50, (count) => {
  const work = { bundleName: 'a', abilityName: 'Sync', isPersisted: true, isCharging: true }
  for (let workId = 0; workId < count; workId++) workScheduler.startWork({ ...work, workId })
})

await growth('calls of persistProp', 200, (count) => {
  for (let at = 0; at < count; at++) PersistentStorage.persistProp(`key ${at}`, at)
})

await growth('bits in a bigint preference, written and read', 200_000, (bits) => {
  const context = application.getApplicationContext()
  const open = () => preferences.getPreferencesSync(context, { name: 'big' })
  open().putSync('big', (1n << BigInt(bits)) - 1n)
  open().flushSync()
  preferences.removePreferencesFromCacheSync(context, 'big')
  open()
})
