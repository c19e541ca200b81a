import test from 'ava'
import { connection } from 'ohkits/NetworkKit'

import { failureCode, inApp } from '../support/device.js'

const permitted = { permissions: ['GET_NETWORK_INFO', 'INTERNET'] }
const { BEARER_CELLULAR, BEARER_WIFI } = connection.NetBearType

async function listen(...args) {
  const net = connection.createNetConnection(...args)
  const events = []
  await net.register()
  for (const type of ['netAvailable', 'netLost', 'netUnavailable'])
    net.on(type, () => events.push(type))
  net.on('netCapabilitiesChange', ({ netCap }) => events.push(netCap.bearerTypes))
  return { net, events }
}

test(
  'the default net follows the device',
  inApp(permitted, async (t, { device }) => {
    const wifi = await connection.getDefaultNet()
    t.deepEqual(connection.getNetCapabilitiesSync(wifi).bearerTypes, [BEARER_WIFI])
    t.is(connection.getConnectionPropertiesSync(wifi).linkAddresses[0].address.address, '192.0.2.2')
    t.false(connection.isDefaultNetMeteredSync())
    await device.network.set('mobile')
    t.true(await connection.isDefaultNetMetered())
    t.is(await failureCode(async () => connection.getNetCapabilities(wifi)), 2100001)
    await device.network.set('none')
    t.is(connection.getDefaultNetSync().netId, 0)
    t.false(await connection.hasDefaultNet())
    t.deepEqual(await connection.getAllNets(), [])
  }),
)

test(
  'a registered connection hears of each change',
  inApp(permitted, async (t, { device }) => {
    const { net, events } = await listen()
    await device.clock.advance(0)
    t.deepEqual(events.splice(0), ['netAvailable', [BEARER_WIFI]])
    await device.network.set('mobile')
    t.deepEqual(events.splice(0), ['netLost', 'netAvailable', [BEARER_CELLULAR]])
    await device.network.set('none')
    t.deepEqual(events.splice(0), ['netLost', 'netUnavailable'])
    t.is(await failureCode(net.register), 2101008)
    await net.unregister()
    await device.network.set('wifi')
    t.deepEqual(events, [])
    t.is(await failureCode(net.unregister), 2101007)
  }),
)

test(
  'a net that does not suit is unavailable after the time-out',
  inApp(permitted, async (t, { device }) => {
    const { events } = await listen({ netCapabilities: { bearerTypes: [BEARER_CELLULAR] } }, 500)
    await device.clock.advance(499)
    t.deepEqual(events, [])
    await device.clock.advance(1)
    await device.network.set('mobile')
    t.deepEqual(events, ['netUnavailable', 'netAvailable', [BEARER_CELLULAR]])
  }),
)

test(
  'loopback and routed hosts resolve',
  inApp(permitted, async (t, { device }) => {
    const net = connection.getDefaultNetSync()
    t.deepEqual(await net.getAddressByName('localhost'), {
      address: '127.0.0.1',
      family: 1,
      port: 0,
    })
    device.network.route('https://api.invalid/v1', { body: '' })
    t.is((await connection.getAddressesByName('API.invalid'))[0].address, '203.0.113.1')
  }),
)

test(
  'a name with no route is refused without a look-up',
  inApp(permitted, async (t) => {
    const dns = process.getBuiltinModule('node:dns/promises')
    const { lookup } = dns
    dns.lookup = () => t.fail('looked up')
    t.teardown(() => (dns.lookup = lookup))
    await t.throwsAsync(connection.getAddressesByName('other.invalid'), {
      code: 2100003,
      message: /device\.network\.route\("https:\/\/other\.invalid"/,
    })
  }),
)

test(
  'each call needs its permission',
  inApp({}, async (t) => {
    t.is(await failureCode(connection.getDefaultNet), 201)
    t.is(await failureCode(connection.createNetConnection().register), 201)
    t.is(await failureCode(async () => connection.getAddressesByName('localhost')), 201)
  }),
)
