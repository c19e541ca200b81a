import { writeFileSync } from 'node:fs'
import test from 'ava'
import { errorManager } from 'ohkits/AbilityKit'
import { statfs, storageStatistics } from 'ohkits/CoreFileKit'
import { vibrator } from 'ohkits/SensorServiceKit'

import { failureCode, inApp, START } from '../support/device.js'
import { launchPages } from '../support/project.js'

const mayVibrate = { permissions: ['VIBRATE'] }
const buzz = async (effect, usage = 'alarm') => vibrator.startVibration(effect, { usage })

test(
  'vibrations are recorded, with the moment that each was cut short',
  inApp(mayVibrate, async (t, { device }) => {
    await buzz({ type: 'time', duration: 200 })
    await device.clock.advance(300)
    await buzz({ type: 'time', duration: 200 })
    await vibrator.stopVibration(vibrator.VibratorStopMode.VIBRATOR_STOP_MODE_PRESET)
    await device.clock.advance(50)
    await buzz({ type: 'preset', effectId: vibrator.HapticFeedback.EFFECT_SOFT }, 'touch')
    await device.clock.advance(10)
    vibrator.stopVibrationSync()
    t.deepEqual(
      device.vibrator
        .list()
        .map(({ usage, startedAt, stoppedAt }) => [usage, startedAt, stoppedAt]),
      [
        ['alarm', START, undefined],
        ['alarm', START + 300, START + 350],
        ['touch', START + 350, START + 360],
      ],
    )
  }),
)

test(
  'a built pattern and the older calls vibrate too',
  inApp(mayVibrate, async (t, { device }) => {
    const builder = new vibrator.VibratorPatternBuilder()
    const pattern = builder
      .addTransientEvent(0)
      .addContinuousEvent(50, 400, { intensity: 9 })
      .build()
    await buzz({ type: 'pattern', pattern })
    await vibrator.vibrate(5)
    await vibrator.vibrate(vibrator.EffectId.EFFECT_CLOCK_TIMER)
    t.like(device.vibrator.list(), [
      { pattern: { events: [{ eventType: 1 }, { time: 50, duration: 400, intensity: 9 }] } },
      { duration: 5 },
      { effectId: 'haptic.clock.timer' },
    ])
    t.is(await failureCode(() => builder.addContinuousEvent(0, 5001)), 401)
  }),
)

test(
  'a bad or unknown effect is refused',
  inApp(mayVibrate, async (t) => {
    t.is(await failureCode(async () => buzz({ type: 'time', duration: 0 })), 401)
    t.is(await failureCode(async () => buzz({ type: 'preset', effectId: 'mine' })), 801)
    t.deepEqual(['haptic.effect.hard', 'mine'].map(vibrator.isSupportEffectSync), [true, false])
  }),
)

test(
  'vibrating needs its permission',
  inApp({}, async (t) => t.is(await failureCode(async () => vibrator.vibrate(5)), 201)),
)

const observing = (onClick, aboutToAppear = '') => ({
  Index: `import { errorManager } from '@kit.AbilityKit'
    import { sensor } from '@kit.SensorServiceKit'
    errorManager.on('error', {
      onUnhandledException: (text) => console.info('text ' + text.split('\\n')[1]),
      onException: (error) => console.info('object ' + error.name),
    })
    errorManager.on('unhandledRejection', (reason) => console.info('rejected ' + reason))
    @Entry @Component struct Index {
      aboutToAppear() { ${aboutToAppear} }
      build() { Button('go').onClick(() => { ${onClick} }) }
    }`,
})

test('an app that observes its errors hears of them, and goes on', async (t) => {
  const { device, screen, logged } = await launchPages(
    t,
    observing(`Promise.reject('late'); throw new RangeError('oops')`),
  )
  const crashes = []
  device.onCrash((error) => crashes.push(error))
  await screen.click('go')
  await device.clock.advance(1)
  t.deepEqual(
    logged().filter((line) => /^(text|object|rejected) /.test(line)),
    ['text Error message:oops', 'object RangeError', 'rejected late'],
  )
  t.deepEqual(crashes, [])
})

test('an observer hides neither a page that fails to load nor an 801', async (t) => {
  await t.throwsAsync(launchPages(t, observing('', `throw new Error('no page')`)), {
    message: 'no page',
  })
  const { device, screen } = await launchPages(t, observing('sensor.getSensorListSync()'))
  const codes = []
  device.onCrash(({ code }) => codes.push(code))
  await screen.click('go')
  t.deepEqual(codes, [801])
})

test('an app can set up recovery and its fonts as it starts', async (t) => {
  const { screen } = await launchPages(t, {
    Index: `import { appRecovery } from '@kit.AbilityKit'
      import { font } from '@kit.ArkUI'
      appRecovery.enableAppRecovery(appRecovery.RestartFlag.ALWAYS_RESTART)
      appRecovery.setRestartWant({ abilityName: 'EntryAbility' })
      font.registerFont({ familyName: 'icons', familySrc: $rawfile('icons.ttf') })
      const codeOf = (call) => { try { call() } catch ({ code }) { return String(code) } }
      @Entry @Component struct Index {
        build() { Text(codeOf(appRecovery.restartApp) + codeOf(() => appRecovery.setRestartWant(1))) }
      }`,
  })
  t.deepEqual(screen.texts(), ['801401'])
})

test(
  'an observer can be removed once',
  inApp({}, async (t) => {
    const id = errorManager.on('error', {})
    await errorManager.off('error', id)
    t.is(await failureCode(async () => errorManager.off('error', id)), 16000003)
    errorManager.on('globalErrorOccurred', String)
    errorManager.off('globalErrorOccurred', String)
    t.is(await failureCode(() => errorManager.off('globalErrorOccurred', String)), 16300004)
    t.is(await failureCode(() => errorManager.on('other', String)), 401)
  }),
)

test(
  "the disk's space follows the device's storage, or what a test sets",
  inApp({}, async (t, { device, context }) => {
    const space = async () => [
      await statfs.getTotalSize(context.filesDir),
      storageStatistics.getFreeSizeSync(),
    ]
    t.deepEqual(await space(), [256e9, 128e9])
    await device.storage.set('low')
    t.deepEqual(await space(), [256e9, 5.12e9])
    device.disk.set({ totalBytes: 1000, freeBytes: 10 })
    t.deepEqual(await space(), [1000, 10])
    t.is(await failureCode(() => statfs.getFreeSizeSync(`${context.filesDir}/none`)), 13900002)
  }),
)

test(
  "an app's statistics count its files, and its caches apart",
  inApp({}, async (t, { app, context }) => {
    writeFileSync(app.hostPath(`${context.filesDir}/a`), '123')
    writeFileSync(app.hostPath(`${context.cacheDir}/b`), '12345')
    writeFileSync(app.hostPath(`${context.getApplicationContext().cacheDir}/c`), '12')
    t.deepEqual(await storageStatistics.getCurrentBundleStats(), {
      appSize: 0,
      cacheSize: 7,
      dataSize: 3,
    })
  }),
)
