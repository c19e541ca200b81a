import { once } from 'node:events'

import test from 'ava'
import { webSocket } from 'ohkits/NetworkKit'
import { WebSocketServer } from 'ws'

import { failureCode, inApp } from '../support/device.js'

const online = { permissions: ['INTERNET'] }

const CHAT = 'ws://localhost/chat'

const next = async (socket, type) =>
  new Promise((resolve) => socket.on(type, (err, value) => resolve(err ?? value)))

async function open(url, options = {}) {
  const socket = webSocket.createWebSocket()
  const opened = next(socket, 'open')
  await socket.connect(url, options)
  await opened
  return socket
}

async function listen(t, options) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0, ...options })
  t.teardown(() => server.close())
  await once(server, 'listening')
  return { server, port: server.address().port }
}

test(
  'text and bytes travel to a real server and back',
  inApp(online, async (t) => {
    const { server, port } = await listen(t)
    server.on('connection', (peer, { headers }) => {
      t.deepEqual([headers['x-token'], peer.protocol], ['7', 'chat'])
      peer.on('message', (data, binary) => peer.send(data, { binary }))
    })
    const url = `ws://127.0.0.1:${port}`
    const socket = await open(url, { header: { 'X-Token': 7 }, protocol: 'chat' })
    for (const message of ['你好', Uint8Array.of(0, 255).buffer]) {
      await socket.send(message)
      t.deepEqual(await next(socket, 'message'), message)
    }
    t.is(await failureCode(async () => socket.connect(url)), 2302003)
    await socket.close({ code: 4000, reason: 'bye' })
    t.deepEqual(await next(socket, 'close'), { code: 4000, reason: 'bye' })
    t.is(await failureCode(async () => socket.send('late')), 2302999)
  }),
)

test(
  'a refused handshake is an error event',
  inApp(online, async (t) => {
    const { port } = await listen(t, { verifyClient: () => false })
    const socket = webSocket.createWebSocket()
    t.true(await socket.connect(`ws://127.0.0.1:${port}`))
    const { code, message } = await next(socket, 'error')
    t.is(code, 200)
    t.regex(message, /401/)
  }),
)

test(
  'a test stands in for a server',
  inApp(online, async (t, { device }) => {
    device.webSockets.serve(CHAT, (peer) => {
      peer.onMessage = (text) => peer.send(text.toUpperCase())
      return peer.send('welcome')
    })
    const socket = webSocket.createWebSocket()
    const seen = []
    socket.on('open', () => void socket.send('hi'))
    socket.on('message', (_, text) => seen.push(text))
    socket.on('close', (_, result) => seen.push(result))
    await socket.connect(`${CHAT}?room=1`)
    await device.clock.advance(0)
    const [peer] = device.webSockets.connections()
    await peer.close({ code: 1001 })
    t.deepEqual(seen, ['welcome', 'HI', { code: 1001, reason: '' }])
    t.like(peer, { url: `${CHAT}?room=1`, received: ['hi'] })
  }),
)

test(
  'going offline ends a connection, and fails the next',
  inApp(online, async (t, { device }) => {
    device.webSockets.serve(CHAT)
    const socket = await open(CHAT)
    const seen = []
    socket.on('error', ({ code }) => seen.push(code))
    socket.on('close', (_, { code }) => seen.push(code))
    await device.network.set('none')
    await socket.connect(CHAT)
    await device.network.set('wifi')
    t.deepEqual(seen, [200, 1006, 200])
    t.true(await socket.connect(CHAT))
  }),
)

test.serial(
  'a host with no stand-in is refused without a connection',
  inApp(online, async (t) => {
    const net = process.getBuiltinModule('node:net')
    const { connect } = net.Socket.prototype
    net.Socket.prototype.connect = () => t.fail('connected')
    t.teardown(() => (net.Socket.prototype.connect = connect))
    await t.throwsAsync(webSocket.createWebSocket().connect('ws://chat.invalid/room'), {
      code: 2302998,
      message: /device\.webSockets\.serve\("ws:\/\/chat\.invalid\/room"\)/,
    })
  }),
)

test(
  'bad input is named',
  inApp(online, async (t) => {
    const { port } = await listen(t)
    const url = `ws://127.0.0.1:${port}`
    const socket = webSocket.createWebSocket()
    t.is(await failureCode(async () => socket.connect('chat')), 2302001)
    t.is(await failureCode(async () => socket.connect(url, { header: { a: 'b\r\nc: d' } })), 401)
    t.is(
      await failureCode(async () =>
        socket.connect(url, { caPath: '/data/storage/el2/base/no.pem' }),
      ),
      2302002,
    )
    t.is(await failureCode(async () => socket.close({ code: 1006 })), 401)
  }),
)

test(
  'connecting needs its permission',
  inApp({}, async (t, { device }) => {
    device.webSockets.serve(CHAT)
    t.is(await failureCode(async () => open(CHAT)), 201)
  }),
)
