import test from 'ava'
import { UIAbility, wantAgent } from 'ohkits/AbilityKit'
import {
  backgroundTaskManager,
  WorkSchedulerExtensionAbility,
  workScheduler,
} from 'ohkits/BackgroundTasksKit'
import { notificationManager } from 'ohkits/NotificationKit'

import legacy from '../../dist/kits/BackgroundTasksKit/backgroundTaskManager/legacy/index.js'
import { failureCode, HOUR, inApp, installApp, MINUTE, testDevice } from '../support/device.js'

const bundleName = 'com.example.app'
const { NETWORK_TYPE_WIFI } = workScheduler.NetworkType

async function withWorker(t) {
  const [device, events] = [await testDevice(t), []]
  class Sync extends WorkSchedulerExtensionAbility {
    onWorkStart = ({ workId }) => events.push(`start ${workId}`)
    onWorkStop = ({ workId }) => events.push(`stop ${workId}`)
  }
  const app = await installApp(device, {
    extensionAbilities: [{ name: 'Sync', type: 'workScheduler', entry: Sync }],
  })
  await device.network.set('none')
  const start = (info) =>
    app.run(() =>
      workScheduler.startWork({
        bundleName,
        abilityName: 'Sync',
        workId: 1,
        networkType: NETWORK_TYPE_WIFI,
        ...info,
      }),
    )
  return { device, app, events, start }
}

test('work starts when all its conditions hold, and says what it waits for', async (t) => {
  const { device, events, start } = await withWorker(t)
  await device.battery.set({ level: 10 })
  await start({ batteryLevel: 50 })
  t.deepEqual(
    device.work.unmet(bundleName, 1).map(({ condition }) => condition),
    ['networkType', 'batteryLevel'],
  )
  await device.network.set('wifi')
  t.deepEqual(events, [])
  await device.battery.set({ level: 50 })
  t.deepEqual(events, ['start 1'])
  await device.network.set('mobile')
  t.deepEqual(events, ['start 1', 'stop 1'])
})

test('work is stopped after 120 s, and the next waits for its group', async (t) => {
  const { device, events, start } = await withWorker(t)
  for (const workId of [1, 2]) await start({ workId })
  await device.network.set('wifi')
  await device.clock.advance(2 * MINUTE)
  t.deepEqual(events, ['start 1', 'stop 1'])
  await device.clock.advance(2 * HOUR - 2 * MINUTE)
  t.is(events.at(-1), 'start 2')
})

test('only persisted work outlives a reboot', async (t) => {
  const { device, start } = await withWorker(t)
  await start({ workId: 1 })
  await start({ workId: 2, isPersisted: true })
  await device.reboot()
  t.deepEqual(
    device.work.list().map(({ workId }) => workId),
    [2],
  )
})

test('an eleventh work is refused', async (t) => {
  const { start } = await withWorker(t)
  for (let workId = 1; workId <= 10; workId++) await start({ workId })
  t.is(await failureCode(() => start({ workId: 11 })), '9700005')
})

test(
  'a transient task in the background is warned before its time is up',
  inApp({}, async (t, { device, app }) => {
    let isWarned = false
    await app.launch()
    const { actualDelayTime } = backgroundTaskManager.requestSuspendDelay(
      'saving',
      () => (isWarned = true),
    )
    await app.background()
    await device.clock.advance(actualDelayTime / 2)
    t.false(isWarned)
    await device.clock.advance(actualDelayTime / 2)
    t.true(isWarned)
  }),
)

test("a tap on a notification starts its agent's ability, in an app that was killed", async (t) => {
  const [device, wants] = [await testDevice(t), []]
  class Chat extends UIAbility {
    onCreate = (want) => wants.push(want.parameters.chat)
  }
  const app = await installApp(device, { abilities: [{ name: 'Chat', entry: Chat }] })
  await app.run(async () => {
    const agent = await wantAgent.getWantAgent({
      wants: [{ bundleName, abilityName: 'Chat', parameters: { chat: 7 } }],
      actionType: wantAgent.OperationType.START_ABILITY,
      requestCode: 0,
    })
    await notificationManager.publish({
      wantAgent: agent,
      badgeNumber: 2,
      content: { notificationContentType: 0, normal: { title: 'T', text: 'hello' } },
    })
  })
  await app.kill()
  t.is(device.notifications.badge(bundleName), 2)
  await device.notifications.tap('T')
  t.deepEqual(wants, [7])
  t.deepEqual(device.notifications.list(), [])
})

for (const [group, hours] of Object.entries({ active: 2, daily: 4, fixed: 24, rare: 48 })) {
  test(`an app in the ${group} group starts a work every ${hours} hours`, async (t) => {
    const { device, events, start } = await withWorker(t)
    await device.work.setGroup(bundleName, group)
    for (const workId of [1, 2]) await start({ workId })
    await device.network.set('wifi')
    await device.clock.advance(hours * HOUR - MINUTE)
    t.deepEqual(events, ['start 1', 'stop 1'])
    await device.clock.advance(MINUTE)
    t.is(events.at(-1), 'start 2')
  })
}

for (const group of ['restricted', 'unused']) {
  test(`an app in the ${group} group starts no work`, async (t) => {
    const { device, events, start } = await withWorker(t)
    await device.work.setGroup(bundleName, group)
    await start()
    await device.network.set('wifi')
    await device.clock.advance(100 * HOUR)
    t.deepEqual(events, [])
    t.like(device.work.unmet(bundleName, 1), [{ condition: 'group' }])
  })
}

const player = {
  permissions: ['KEEP_BACKGROUND_RUNNING'],
  abilities: [{ name: 'Player', entry: UIAbility, backgroundModes: ['audioPlayback'] }],
}

test(
  'a continuous task shows a notification, and ends when the user dismisses it',
  inApp(player, async (t, { device, context }) => {
    const reasons = []
    const agent = await wantAgent.getWantAgent({ wants: [{ bundleName }], requestCode: 0 })
    backgroundTaskManager.on('continuousTaskCancel', ({ reason }) => reasons.push(reason))
    await backgroundTaskManager.startBackgroundRunning(context, ['audioPlayback'], agent)
    t.like(device.continuousTasks.list(), [{ backgroundModes: ['audioPlayback'] }])
    await device.notifications.dismiss({ bundleName })
    t.deepEqual(device.continuousTasks.list(), [])
    t.deepEqual(reasons, [backgroundTaskManager.ContinuousTaskCancelReason.USER_CANCEL])
  }),
)

const { SYSTEM_SUSPEND_AUDIO_PLAYBACK_NOT_RUNNING: SILENT } =
  backgroundTaskManager.ContinuousTaskSuspendReason

async function keepRunning(context, modes = ['audioPlayback']) {
  const agent = await wantAgent.getWantAgent({ wants: [{ bundleName }], requestCode: 0 })
  return (await backgroundTaskManager.startBackgroundRunning(context, modes, agent))
    .continuousTaskId
}

test(
  'an ability has one continuous task, in modes that it declares',
  inApp(player, async (t, { device, context }) => {
    const refused = { code: 9800005 }
    await t.throwsAsync(keepRunning(context, ['location']), refused)
    await t.throwsAsync(backgroundTaskManager.stopBackgroundRunning(context), refused)
    const id = await keepRunning(context)
    await t.throwsAsync(keepRunning(context), refused)
    await t.throwsAsync(backgroundTaskManager.updateBackgroundRunning(context, ['voip']), refused)
    t.like(await backgroundTaskManager.updateBackgroundRunning(context, ['audioPlayback']), {
      continuousTaskId: id,
    })
    await backgroundTaskManager.stopBackgroundRunning(context)
    t.deepEqual([device.continuousTasks.list(), device.notifications.list()], [[], []])
  }),
)

test(
  'a continuous task needs the permission',
  inApp({ abilities: player.abilities }, async (t, { context }) => {
    await t.throwsAsync(keepRunning(context), { code: 201 })
  }),
)

test(
  'a task is suspended and resumed if its app listens, and otherwise cancelled',
  inApp(player, async (t, { device, context }) => {
    const heard = []
    for (const type of ['continuousTaskSuspend', 'continuousTaskActive', 'continuousTaskCancel'])
      backgroundTaskManager.on(type, (info) => heard.push(info))
    const id = await keepRunning(context)
    await device.continuousTasks.suspend(id, SILENT)
    t.like(await backgroundTaskManager.getAllContinuousTasks(context, true), [
      { suspendState: true },
    ])
    t.deepEqual(await backgroundTaskManager.getAllContinuousTasks(context, false), [])
    await device.continuousTasks.resume(id)
    backgroundTaskManager.off('continuousTaskSuspend')
    await device.continuousTasks.suspend(id, SILENT)
    t.deepEqual(heard, [
      { continuousTaskId: id, suspendState: true, suspendReason: SILENT },
      { id },
      {
        id,
        reason:
          backgroundTaskManager.ContinuousTaskCancelReason.SYSTEM_CANCEL_AUDIO_PLAYBACK_NOT_RUNNING,
      },
    ])
    await t.throwsAsync(device.continuousTasks.cancel(id), { message: /no continuous task/ })
  }),
)

const requestDelay = () => backgroundTaskManager.requestSuspendDelay('saving', () => {})

test(
  "a transient task's time runs only in the background",
  inApp({}, async (t, { device, app }) => {
    await app.launch()
    const { requestId } = requestDelay()
    await device.clock.advance(HOUR)
    await app.background()
    await device.clock.advance(MINUTE)
    t.is(await backgroundTaskManager.getRemainingDelayTime(requestId), 2 * MINUTE)
    t.deepEqual(await backgroundTaskManager.getTransientTaskInfo(), {
      remainingQuota: 9 * MINUTE,
      transientTasks: [{ requestId, actualDelayTime: 2 * MINUTE }],
    })
    backgroundTaskManager.cancelSuspendDelay(requestId)
    await t.throwsAsync(backgroundTaskManager.getRemainingDelayTime(requestId), { code: 9900001 })
  }),
)

test(
  'an app has three transient tasks at most, of a minute each on a low battery',
  inApp({}, async (t, { device }) => {
    await device.battery.set({ level: 5, charger: 'none' })
    for (let count = 0; count < 3; count++) t.is(requestDelay().actualDelayTime, MINUTE)
    t.throws(requestDelay, { code: '9900002' })
  }),
)

test('an app reads its works, learns of a timeout, and stops them', async (t) => {
  const { device, app, events, start } = await withWorker(t)
  const info = { bundleName, abilityName: 'Sync', workId: 1, networkType: NETWORK_TYPE_WIFI }
  await start({ isRepeat: true, repeatCycleTime: 2 * HOUR })
  await start({ workId: 2, parameters: { folder: 'inbox' } })
  await device.work.trigger(bundleName, 1)
  await device.clock.advance(2 * MINUTE)
  t.deepEqual(events, ['start 1', 'stop 1'])
  await app.run(async () => {
    t.true(await workScheduler.isLastWorkTimeOut(1))
    t.like(await workScheduler.getWorkStatus(2), { parameters: { folder: 'inbox' } })
    workScheduler.stopWork(info, true)
    await t.throwsAsync(workScheduler.getWorkStatus(1), { code: 9700004 })
    workScheduler.stopAndClearWorks()
    t.deepEqual(await workScheduler.obtainAllWorks(), [])
  })
})

test('a work needs a condition, an id of its own, and its own bundle', async (t) => {
  const { start } = await withWorker(t)
  await start()
  for (const [info, code] of [
    [{ workId: 2, networkType: undefined }, '401'],
    [{ workId: 2, bundleName: 'com.example.other' }, '9700004'],
    [{ workId: 1 }, '9700005'],
  ])
    t.is(await failureCode(() => start(info)), code)
})

const manyModes = {
  ...player,
  abilities: [
    { ...player.abilities[0], backgroundModes: ['bluetoothInteraction', 'voip', 'taskKeeping'] },
  ],
}

test(
  'a continuous task checks its context, its modes and its sub-mode',
  inApp(manyModes, async (t, { device, context }) => {
    const extraInfo = { subMode: backgroundTaskManager.BackgroundSubMode.CAR_KEY }
    const key = await wantAgent.getWantAgent({ wants: [{ bundleName }], requestCode: 1, extraInfo })
    const start = async (modes, ...rest) =>
      backgroundTaskManager.startBackgroundRunning(context, modes, key, ...rest)
    await t.throwsAsync(keepRunning(context.getApplicationContext()), { code: '401' })
    await t.throwsAsync(keepRunning(context, ['taskKeeping']), { code: 9800005 })
    await t.throwsAsync(start(['voip']), { code: 9800006 })
    await t.throwsAsync(start(['voip'], 'no callback'), { code: '401' })
    await start(['bluetoothInteraction', 'bluetoothInteraction'])
    t.like(device.continuousTasks.list(), [{ backgroundSubModes: ['CAR_KEY'] }])
    t.deepEqual(device.continuousTasks.list()[0].backgroundModes, ['bluetoothInteraction'])
  }),
)

test(
  'the legacy module rejects or logs where the current one throws',
  inApp(player, async (t, { device, context }) => {
    t.is(
      legacy.requestSuspendDelay(7, () => {}),
      null,
    )
    t.is(legacy.cancelSuspendDelay(99), null)
    t.is(device.log.entries().filter(({ tag }) => tag === 'backgroundTaskManager').length, 2)
    await t.throwsAsync(legacy.startBackgroundRunning(context, 99, {}), { code: 401 })
  }),
)

const exemption = {
  resourceTypes: backgroundTaskManager.ResourceType.WORK_SCHEDULER,
  isApply: true,
  timeOut: MINUTE,
  reason: 'backup',
}

test(
  'efficiency resources are for system apps',
  inApp({}, (t) => {
    t.throws(() => backgroundTaskManager.applyEfficiencyResources(exemption), { code: '202' })
  }),
)

const systemWorker = {
  isSystem: true,
  extensionAbilities: [
    { name: 'Sync', type: 'workScheduler', entry: WorkSchedulerExtensionAbility },
  ],
}

test(
  'an efficiency resource frees work from its group, until its time is up or it is reset',
  inApp(systemWorker, async (t, { device }) => {
    await device.work.setGroup(bundleName, 'restricted')
    workScheduler.startWork({
      bundleName,
      abilityName: 'Sync',
      workId: 1,
      networkType: NETWORK_TYPE_WIFI,
    })
    await device.clock.advance(HOUR)
    t.is(device.work.history().length, 0)
    backgroundTaskManager.applyEfficiencyResources(exemption)
    backgroundTaskManager.applyEfficiencyResources({
      ...exemption,
      resourceTypes: 1,
      isPersist: true,
    })
    await device.clock.advance(MINUTE)
    t.is(device.work.history().length, 1)
    const held = async () =>
      (await backgroundTaskManager.getAllEfficiencyResources()).map((each) => each.resourceTypes)
    t.deepEqual(await held(), [1])
    backgroundTaskManager.resetAllEfficiencyResources()
    t.deepEqual(await held(), [])
  }),
)

test('a call of a work that has ended never returns to it', async (t) => {
  const [device, events] = [await testDevice(t), []]
  let release
  const gate = new Promise((resolve) => (release = resolve))
  class Sync extends WorkSchedulerExtensionAbility {
    onWorkStart = () => void this.run()
    async run() {
      await gate
      events.push('asked')
      await workScheduler.obtainAllWorks()
      events.push('answered')
    }
  }
  const app = await installApp(device, {
    extensionAbilities: [{ name: 'Sync', type: 'workScheduler', entry: Sync }],
  })
  await app.run(() =>
    workScheduler.startWork({
      bundleName,
      abilityName: 'Sync',
      workId: 1,
      networkType: NETWORK_TYPE_WIFI,
    }),
  )
  await device.clock.advance(3 * MINUTE)
  release()
  await device.clock.advance(MINUTE)
  t.deepEqual(events, ['asked'])
})
