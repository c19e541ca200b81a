import { setImmediate as nextTurn } from 'node:timers/promises'
import test from 'ava'
import { AppServiceExtensionAbility, UIServiceExtensionAbility } from 'ohkits/AbilityKit'
import { window } from 'ohkits/ArkUI'
import { fileIo as fs } from 'ohkits/CoreFileKit'
import { rpc } from 'ohkits/IPCKit'

import { failureCode, installApp, testDevice } from '../support/device.js'

const want = { bundleName: 'com.example.service', abilityName: 'Service' }
const NOT_ALLOWED = 16000200
const NOT_STARTED = 16000201

const connect = async (context) =>
  new Promise((resolve, reject) => {
    const id = context.connectAppServiceExtensionAbility(want, {
      onConnect: (_, remote) => resolve({ id, remote }),
      onFailed: (code) => reject({ code }),
    })
  })
const start = (context) => context.startAppServiceExtensionAbility(want)

async function request(remote, write = () => {}) {
  const data = rpc.MessageSequence.create()
  write(data)
  return (
    await remote.sendMessageRequest(1, data, rpc.MessageSequence.create(), new rpc.MessageOption())
  ).reply
}

async function withService(
  t,
  {
    handle = () => true,
    deviceType = '2in1',
    exported = true,
    permissions = ['SUPPORT_APP_SERVICE_EXTENSION'],
  } = {},
) {
  const [device, events, instances] = [await testDevice(t, { deviceType }), [], []]
  class Service extends AppServiceExtensionAbility {
    onCreate = () => instances.push(this) && events.push('create')
    onRequest = (_, startId) => events.push(`request ${startId}`)
    onConnect = () =>
      events.push('connect') &&
      Object.assign(new rpc.RemoteObject('stub'), {
        onRemoteMessageRequest: (_, data, reply) => handle(data, reply),
      })
    onDisconnect = () => void events.push('disconnect')
    onDestroy = () => events.push('destroy')
  }
  const extensionAbilities = [
    {
      name: 'Service',
      type: 'appService',
      entry: Service,
      exported,
      appIdentifierAllowList: ['trusted-id'],
    },
  ]
  const service = await installApp(device, {
    bundleName: want.bundleName,
    permissions,
    extensionAbilities,
  })
  const trusted = await installApp(device, {
    bundleName: 'com.example.trusted',
    appIdentifier: 'trusted-id',
  })
  const stranger = await installApp(device, { bundleName: 'com.example.stranger' })
  return { device, events, instances, service, trusted, stranger }
}

for (const action of [start, connect]) {
  for (const isRunning of [false, true]) {
    for (const client of ['trusted', 'stranger']) {
      const isAllowed = client === 'trusted' || (action === connect && isRunning)
      test(`${action.name} by a ${client} app, ${isRunning ? 'after' : 'before'} the service starts, ${isAllowed ? 'works' : 'is refused'}`, async (t) => {
        const apps = await withService(t)
        if (isRunning) await apps.trusted.run(start)
        const refusal = action === connect ? NOT_STARTED : NOT_ALLOWED
        t.is(await failureCode(() => apps[client].run(action)), isAllowed ? undefined : refusal)
      })
    }
  }
}

for (const [name, options, code] of [
  ['a phone', { deviceType: 'phone' }, 801],
  ['a hidden service', { exported: false }, 16000004],
  ['a service with no ACL', { permissions: [] }, 16000005],
]) {
  test(`${name} gives ${code}`, async (t) =>
    t.is(await failureCode(async () => (await withService(t, options)).trusted.run(start)), code))
}

test('a phone cannot disconnect from an app service either', async (t) => {
  const { trusted } = await withService(t, { deviceType: 'phone' })
  const disconnect = (context) => context.disconnectAppServiceExtensionAbility(0)
  t.is(await failureCode(() => trusted.run(disconnect)), 801)
})

test('the context of a service that has ended cannot be used', async (t) => {
  const { instances, trusted } = await withService(t)
  await trusted.run(start)
  await trusted.run((context) => context.stopAppServiceExtensionAbility(want))
  t.is(await failureCode(() => start(instances[0].context)), 16000011)
})

test('a started service outlives its client, counts starts, has no windows, and can end itself', async (t) => {
  const { device, events, instances, service, trusted } = await withService(t)
  for (const action of [start, start, connect]) await trusted.run(action)
  await trusted.kill()
  t.deepEqual(events, ['create', 'request 1', 'request 2', 'connect', 'disconnect'])
  await service.run(async () =>
    t.throwsAsync(window.getLastWindow(instances[0].context), { code: 1300006 }),
  )
  await instances[0].context.terminateSelf()
  await device.clock.advance(0)
  t.is(events.at(-1), 'destroy')
})

test('a connected service ends with its last client', async (t) => {
  const { events, trusted, stranger } = await withService(t)
  const { id } = await trusted.run(connect)
  await stranger.run(connect)
  await trusted.run((context) => context.disconnectAppServiceExtensionAbility(id))
  t.deepEqual(events, ['create', 'connect'])
  await stranger.kill()
  t.deepEqual(events, ['create', 'connect', 'disconnect', 'destroy'])
})

test('the calling uid stays right when calls interleave', async (t) => {
  const handle = async (_, reply) => {
    await nextTurn()
    reply.writeInt(rpc.IPCSkeleton.getCallingUid())
    return true
  }
  const { trusted, stranger } = await withService(t, { handle })
  await trusted.run(start)
  const ask = async (context) =>
    t.is((await request((await connect(context)).remote)).readInt(), context.applicationInfo.uid)
  await Promise.all([trusted, stranger, trusted].map((app) => app.run(ask)))
})

test("a descriptor lets the service read the client's file", async (t) => {
  const handle = (data, reply) => {
    const bytes = new ArrayBuffer(2)
    fs.readSync(data.readFileDescriptor(), bytes, { offset: 0 })
    reply.writeString(Buffer.from(bytes).toString())
    return true
  }
  await (
    await withService(t, { handle })
  ).trusted.run(async (context) => {
    const { fd } = fs.openSync(`${context.filesDir}/a`, fs.OpenMode.READ_WRITE | fs.OpenMode.CREATE)
    fs.writeSync(fd, 'hi')
    t.is(
      (
        await request((await connect(context)).remote, (data) => data.writeFileDescriptor(fd))
      ).readString(),
      'hi',
    )
  })
})

test('calls reject when the service dies, and its death is told', async (t) => {
  const { service, trusted } = await withService(t, { handle: async () => new Promise(() => {}) })
  await trusted.run(async (context) => {
    const [{ remote }, deaths] = [await connect(context), []]
    remote.registerDeathRecipient({ onRemoteDied: () => deaths.push(remote.isObjectDead()) }, 0)
    const pending = failureCode(async () => request(remote))
    await nextTurn()
    await service.kill()
    t.deepEqual(
      [await pending, await failureCode(async () => request(remote)), deaths],
      [1900008, 1900008, [true]],
    )
  })
})

async function withUIService(t, isSystem = true) {
  const [device, events] = [await testDevice(t), []]
  class Service extends UIServiceExtensionAbility {
    onCreate = () => events.push('create')
    onWindowWillCreate = (config) =>
      Object.assign(config, {
        windowName: 'panel',
        windowAttribute: window.ExtensionWindowAttribute.SUB_WINDOW,
      })
    onWindowDidCreate = (made) => void (events.push('window') && made.showWindow())
    onConnect = () => events.push('connect')
    onData = (proxy, data) => proxy.sendData({ echo: data })
    onDisconnect = () => events.push('disconnect')
    onDestroy = () => events.push('destroy')
  }
  await installApp(device, {
    bundleName: want.bundleName,
    isSystem,
    extensionAbilities: [{ name: 'Service', type: 'uiService', entry: Service, exported: true }],
  })
  return { device, events, client: await installApp(device) }
}

test('a UI service trades copies over one connection, and ends with its window', async (t) => {
  const { device, events, client } = await withUIService(t)
  const [sent, received] = [{ n: 1 }, []]
  const callback = {
    onData: (data) => received.push(data),
    onDisconnect: () => received.push('gone'),
  }
  await client.launch()
  await client.run(async (context) => {
    const proxy = await context.connectUIServiceExtensionAbility(want, callback)
    t.is(await context.connectUIServiceExtensionAbility({ ...want }, callback), proxy)
    proxy.sendData(sent)
    sent.n = 2
  })
  await device.clock.advance(0)
  await device.screen.closeWindow('panel')
  t.deepEqual(received, [{ echo: { n: 1 } }, 'gone'])
  t.deepEqual(events, ['create', 'window', 'connect', 'disconnect', 'destroy'])
})

test('a UI service needs a system app, and a client in the foreground', async (t) => {
  for (const [isSystem, code] of [
    [false, 202],
    [true, 16000053],
  ]) {
    const { client } = await withUIService(t, isSystem)
    t.is(
      await failureCode(() =>
        client.run((context) => context.startUIServiceExtensionAbility(want)),
      ),
      code,
    )
  }
})

test('a started service ends when it is stopped', async (t) => {
  const { events, trusted } = await withService(t)
  await trusted.run(start)
  await trusted.run((context) => context.stopAppServiceExtensionAbility(want))
  t.deepEqual(events, ['create', 'request 1', 'destroy'])
})

test('a UI service that is disconnected takes no more data', async (t) => {
  const { events, client } = await withUIService(t)
  await client.launch()
  await client.run(async (context) => {
    const callback = { onData() {}, onDisconnect() {} }
    const proxy = await context.connectUIServiceExtensionAbility(want, callback)
    await context.disconnectUIServiceExtensionAbility(proxy)
    t.throws(() => proxy.sendData({}), { code: 16000050 })
    await t.throwsAsync(context.disconnectUIServiceExtensionAbility(proxy), { code: 16000050 })
  })
  t.deepEqual(events, ['create', 'window', 'connect', 'disconnect', 'destroy'])
})
