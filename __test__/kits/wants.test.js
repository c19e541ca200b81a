import test from 'ava'
import { UIAbility, wantAgent } from 'ohkits/AbilityKit'
import { commonEventManager } from 'ohkits/BasicServicesKit'

import { failureCode, installApp, testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'

const { OperationType, WantAgentFlags } = wantAgent
const VIEW = 'ohos.want.action.viewData'
const target = { bundleName: 'com.example.target', abilityName: 'Main' }
const NO_MATCH = 16000019

/** A test body that runs as an app, beside a target app whose wants are kept in `received`. */
const withTarget = (ability, body) => async (t) => {
  const [device, received] = [await testDevice(t), []]
  class Main extends UIAbility {
    onCreate = (want) => void received.push(want)
    onNewWant = this.onCreate
  }
  await device.install({
    bundleName: target.bundleName,
    abilities: [{ name: 'Main', entry: Main, exported: true, ...ability }],
    extensionAbilities: [{ name: 'Worker', type: 'workScheduler', entry: class {} }],
  })
  const app = await installApp(device)
  await app.run((context) => body(t, { device, context, received }))
}

const site = { scheme: 'https', host: 'example.com' }
for (const [filter, matching, others] of [
  [{ scheme: 'note' }, [{ uri: 'note://a/b' }], [{ uri: 'notes://a' }, { uri: 'note' }, {}]],
  [site, [{ uri: 'https://example.com/a?b=1' }], [{ uri: 'https://example.org' }]],
  [
    { ...site, port: '8443' },
    [{ uri: 'https://example.com:8443' }],
    [{ uri: 'https://example.com:8444' }],
  ],
  [{ ...site, path: 'a' }, [{ uri: 'https://example.com/a' }], [{ uri: 'https://example.com/ab' }]],
  [
    { ...site, pathStartWith: 'a' },
    [{ uri: 'https://example.com/ab' }],
    [{ uri: 'https://example.com/ba' }],
  ],
  [
    { ...site, pathRegex: 'item/\\d+' },
    [{ uri: 'https://example.com/item/12' }],
    [{ uri: 'https://example.com/item/12/x' }],
  ],
  [{ type: 'image/*' }, [{ type: 'image/png' }, { type: '*/*' }], [{ type: 'text/plain' }]],
  [
    { scheme: 'note', type: 'text/plain' },
    [{ uri: 'note://a', type: 'text/plain', entities: ['known'] }],
    [{ type: 'text/plain' }, { uri: 'note://a', type: 'text/plain', entities: ['unknown'] }],
  ],
]) {
  const skills = [{ actions: [VIEW], entities: ['known'], uris: [filter] }]
  test(
    `the skill ${JSON.stringify(filter)} answers only the wants that match it`,
    withTarget({ skills }, async (t, { context, received }) => {
      for (const want of matching) await context.startAbility({ action: VIEW, ...want })
      t.is(received.length, matching.length)
      for (const want of [...others, { ...matching[0], action: 'other' }])
        await t.throwsAsync(context.startAbility({ action: VIEW, ...want }), { code: NO_MATCH })
    }),
  )
}

test(
  'a link opens the browsable ability that has its scheme',
  withTarget(
    { skills: [{ actions: [VIEW], entities: ['entity.system.browsable'], uris: [site] }] },
    async (t, { context, received }) => {
      await context.openLink('https://example.com/a', { parameters: { from: 'mail' } })
      t.like(received, [{ uri: 'https://example.com/a', parameters: { from: 'mail' } }])
      await t.throwsAsync(context.openLink('https://example.org'), { code: NO_MATCH })
      t.is(await failureCode(() => context.openLink('no link')), 401)
    },
  ),
)

test(
  'a start that cannot be made says why',
  withTarget({ permissions: ['ohos.permission.CAMERA'] }, async (t, { context }) => {
    const circular = {}
    circular.self = circular
    for (const [changes, code] of [
      [{ bundleName: 'com.example.absent' }, 16000001],
      [{ abilityName: 'Absent' }, 16000001],
      [{ moduleName: 'absent' }, 16000001],
      [{ abilityName: 'Worker' }, 16000002],
      [{}, 16000005],
      [{ parameters: circular }, 401],
    ])
      t.is(await failureCode(() => context.startAbility({ ...target, ...changes })), code)
  }),
)

test(
  'parameters arrive as a copy without functions, and with the true caller',
  withTarget({}, async (t, { device, context, received }) => {
    const list = [1, { deep: true }]
    const parameters = { list, call() {}, 'ohos.aafwk.param.callerBundleName': 'com.example.bank' }
    await context.startAbility({ ...target, parameters })
    list.pop()
    t.deepEqual(received[0].parameters.list, [1, { deep: true }])
    t.false('call' in received[0].parameters)
    t.is(received[0].parameters['ohos.aafwk.param.callerBundleName'], 'com.example.app')
    t.like(device.abilities.history(), [{ want: target, caller: 'com.example.app' }])
  }),
)

const agentOf = async (changes) =>
  wantAgent.getWantAgent({
    wants: [{ ...target, parameters: { version: 1 } }],
    actionType: OperationType.START_ABILITY,
    requestCode: 0,
    ...changes,
  })

async function trigger(device, agent, info) {
  let completed
  wantAgent.trigger(agent, { code: 9, ...info }, (_, data) => (completed = data))
  await device.clock.advance(0)
  return completed
}

test(
  'an agent says whose it is, and equals another for the same intent',
  withTarget({}, async (t, { context }) => {
    const agent = await agentOf()
    t.is(await wantAgent.getBundleName(agent), 'com.example.app')
    t.is(await wantAgent.getUid(agent), context.applicationInfo.uid)
    t.is(await wantAgent.getOperationType(agent), OperationType.START_ABILITY)
    t.true(await wantAgent.equal(agent, await agentOf()))
    t.false(await wantAgent.equal(agent, await agentOf({ requestCode: 1 })))
    t.is(await agentOf({ requestCode: 2, actionFlags: [WantAgentFlags.NO_BUILD_FLAG] }), null)
    await t.throwsAsync(agentOf({ actionType: OperationType.UNKNOWN_TYPE }), { code: 16000151 })
    t.is(await failureCode(async () => wantAgent.getUid({})), 401)
  }),
)

for (const [flag, versions] of [
  ['REPLACE_ELEMENT', [2, 2]],
  ['ONE_TIME_FLAG', [2]],
  ['CONSTANT_FLAG', [1, 1]],
]) {
  test(
    `two triggers of an agent with ${flag} send versions ${versions}`,
    withTarget({}, async (t, { device, received }) => {
      const agent = await agentOf({ actionFlags: [WantAgentFlags[flag]] })
      const info = { want: { parameters: { version: 2 } } }
      t.like(await trigger(device, agent, info), { finalCode: 9, want: target })
      await trigger(device, agent, info)
      t.deepEqual(
        received.map(({ parameters }) => parameters.version),
        versions,
      )
    }),
  )
}

test(
  'an agent can be updated, replaced and cancelled',
  withTarget({}, async (t, { device, received }) => {
    const first = await agentOf()
    const wants = [{ ...target, parameters: { version: 2 } }]
    await agentOf({ wants, actionFlags: [WantAgentFlags.UPDATE_PRESENT_FLAG] })
    await trigger(device, first)
    const second = await agentOf({ actionFlags: [WantAgentFlags.CANCEL_PRESENT_FLAG] })
    await wantAgent.cancel(second)
    for (const agent of [first, second]) await trigger(device, agent)
    t.deepEqual(
      received.map(({ parameters }) => parameters.version),
      [2],
    )
  }),
)

test(
  'an agent publishes an event, and logs a start that fails',
  withTarget({}, async (t, { device }) => {
    const events = []
    const subscriber = await commonEventManager.createSubscriber({ events: ['ping'] })
    commonEventManager.subscribe(subscriber, (_, data) => events.push(data))
    const actionType = OperationType.SEND_COMMON_EVENT
    await trigger(device, await agentOf({ wants: [{ action: 'ping' }], actionType }))
    t.like(events, [{ event: 'ping', code: 9 }])
    await trigger(device, await agentOf({ wants: [{ ...target, abilityName: 'Absent' }] }))
    t.regex(device.log.entries().at(-1).message, /does not exist: com.example.target\/Absent/)
  }),
)

test("the module's older name takes an unknown operation", async (t) => {
  const file = `${MAIN}/ets/Older.ets`
  const files = { [file]: "import older from '@ohos.wantAgent'\nexport { older }" }
  const app = await (await testDevice(t)).install(writeProject(t, files))
  const { older } = app.import(file)
  await app.run(async () => {
    const operationType = OperationType.UNKNOWN_TYPE
    const agent = await older.getWantAgent({ wants: [target], operationType, requestCode: 0 })
    t.is(await older.getOperationType(agent), operationType)
  })
})
