import { Readable } from 'node:stream'

import test from 'ava'
import { fileIo } from 'ohkits/CoreFileKit'
import { rcp } from 'ohkits/RemoteCommunicationKit'

import { failureCode, inApp } from '../support/device.js'
import { serve } from '../support/http.js'

const online = { permissions: ['INTERNET'] }
const API = 'https://api.invalid'

test(
  'a session adds its address, headers and cookies',
  inApp(online, async (t, { device }) => {
    const headers = { 'Set-Cookie': ['id=a=b; Path=/; Max-Age=5; HttpOnly', 'x=1'] }
    device.network.route(API, { status: 201, headers, body: { name: '张三' } })
    const session = rcp.createSession({
      baseAddress: `${API}/v1`,
      headers: { 'X-A': '1', 'X-B': '1', 'X-C': null },
      cookies: { a: '1' },
    })
    const response = await session.fetch(
      new rcp.Request(
        '/users?q=1',
        'GET',
        { 'x-b': ['2', '3'] },
        undefined,
        { b: '2' },
        { from: 4 },
      ),
    )
    t.like(device.network.requests()[0], {
      url: `${API}/v1/users?q=1`,
      headers: {
        'x-a': '1',
        'x-c': undefined,
        'x-b': '2, 3',
        cookie: 'a=1; b=2',
        range: 'bytes=4-',
      },
    })
    t.is(response.statusCode, 201)
    t.deepEqual(response.toJSON(), { name: '张三' })
    t.deepEqual(response.cookies[0], {
      name: 'id',
      value: 'a=b',
      path: '/',
      maxAge: 5,
      httpOnly: true,
    })
    t.is((await session.head('users')).body, undefined)
    await session.delete('?all')
    t.like(device.network.requests()[2], { method: 'DELETE', url: `${API}/v1?all` })
  }),
)

test(
  'each kind of content has its encoding',
  inApp(online, async (t, { device }) => {
    device.network.route(API, { body: Uint8Array.of(0xff) })
    const chunks = ['a', 'b', ''].map((text) => new TextEncoder().encode(text).buffer)
    for (const [content, type, body] of [
      ['text', 'text/plain', 'text'],
      [{ a: 1 }, 'application/json', '{"a":1}'],
      [() => chunks.shift(), 'application/octet-stream', 'ab'],
      [
        new rcp.Form({ a: ['&', 2n], b: true }),
        'application/x-www-form-urlencoded',
        'a=%26&a=2&b=true',
      ],
    ]) {
      const response = await rcp.createSession().put(API, content)
      t.like(device.network.requests().at(-1), {
        method: 'PUT',
        body,
        headers: { 'content-type': type },
      })
      t.deepEqual([response.toString(), response.toJSON()], [null, null])
    }
  }),
)

test(
  'a real server reads a multipart form',
  inApp(online, async (t, { context }) => {
    const url = await serve(t, async (request, response) => {
      const form = await new Response(Readable.toWeb(request), {
        headers: request.headers,
      }).formData()
      const file = form.get('file')
      response.end(JSON.stringify([form.get('n'), file.name, await file.text()]))
    })
    const file = `${context.filesDir}/a.txt`
    const { fd } = fileIo.openSync(file, fileIo.OpenMode.CREATE | fileIo.OpenMode.READ_WRITE)
    fileIo.writeSync(fd, 'hello')
    fileIo.closeSync(fd)
    const post = async (contentOrPath, configuration) =>
      rcp
        .createSession(configuration)
        .post(url, new rcp.MultipartForm({ n: 1, file: { contentOrPath } }))
    t.deepEqual((await post(file)).toJSON(), ['1', 'a.txt', 'hello'])
    const headers = { 'content-type': 'multipart/form-data' }
    t.is((await post(file, { headers })).toJSON()[2], 'hello')
    t.is(await failureCode(() => rcp.createSession().downloadToStream(url, {})), 801)
    t.is(await failureCode(async () => post(`${file}.missing`)), 1007900026)
    t.is(
      await failureCode(async () => post(file, { requestConfiguration: { proxy: { url } } })),
      801,
    )
  }),
)

test(
  'a download goes to its file, which a failed one leaves alone',
  inApp(online, async (t, { device, context }) => {
    device.network.route(API, { body: '你好' })
    const file = `${context.filesDir}/a.txt`
    const download = async (url, to) =>
      rcp.createSession().downloadToFile(url, { kind: 'file', file, ...to })
    t.like(await download(API), { statusCode: 200, body: undefined, downloadedTo: { path: file } })
    t.is(await failureCode(async () => download('https://other.invalid')), 1007900006)
    t.is(await failureCode(async () => download(API, { file: `${file}/below` })), 1007900023)
    t.is(await failureCode(async () => download(API, { keepLocal: true })), 801)
    t.is(await failureCode(async () => download(API, { kind: 'shelf' })), 401)
    t.is(fileIo.readTextSync(file), '你好')
  }),
)

test(
  'interceptors run in order, and may ask again',
  inApp(online, async (t, { device }) => {
    device.network.route(API, ({ headers }) => ({ status: headers.token === '2' ? 200 : 401 }))
    let token = 0
    const retry = {
      async intercept(context, next) {
        const response = await next.handle(context)
        return response.statusCode === 401 ? next.handle(context) : response
      },
    }
    const sign = {
      intercept(context, next) {
        context.request.headers = { token: String(++token) }
        return next.handle(context)
      },
    }
    t.is((await rcp.createSession({ interceptors: [retry, sign] }).get(API)).statusCode, 200)
  }),
)

test(
  'events and a destination get the body',
  inApp(online, async (t, { device }) => {
    device.network.route(API, { body: 'abc' })
    const seen = []
    const httpEventsHandler = {
      onDownloadProgress: (...sizes) => seen.push(sizes),
      onDataEnd: () => seen.push('end'),
    }
    const session = rcp.createSession({ requestConfiguration: { tracing: { httpEventsHandler } } })
    const { body } = await session.get(API, (chunk) => seen.push(Buffer.from(chunk).toString()))
    t.deepEqual([body, ...seen], [undefined, 'abc', [3, 3], 'end'])
  }),
)

test(
  'a slow request times out, is cancelled, or ends with its session',
  inApp(online, async (t, { device }) => {
    device.network.route(API, { delayMs: 5000 })
    const session = rcp.createSession({
      requestConfiguration: { transfer: { timeout: { transferMs: 1000 } } },
    })
    const requests = [0, 1, 2].map(() => new rcp.Request(API))
    requests[2].configuration = { transfer: { timeout: { transferMs: 9000 } } }
    const codes = Promise.all(
      requests.map(async (each) => failureCode(async () => session.fetch(each))),
    )
    session.cancel(requests[1])
    await device.clock.advance(5000)
    t.deepEqual(await codes, [1007900028, 1007900992, undefined])
    const last = failureCode(async () => session.get(API))
    session.close()
    t.is(await last, 1007900992)
    t.is(await failureCode(async () => session.get(API)), 1007900993)
  }),
)

test(
  'failures have their codes',
  inApp(online, async (t, { device }) => {
    device.network.route(API, { status: 302, headers: { location: '/' } })
    const get = async (url, transfer) =>
      rcp.createSession({ requestConfiguration: { transfer } }).get(url)
    t.is((await get(API, { autoRedirect: false })).statusCode, 302)
    t.is(await failureCode(async () => get(API)), 1007900047)
    t.is(await failureCode(async () => get('users')), 1007900003)
    t.is(await failureCode(async () => get('about:blank')), 1007900001)
    t.is(await failureCode(async () => get(7)), 401)
    await device.network.set('none')
    t.is(await failureCode(async () => get(API)), 1007900006)
  }),
)

test(
  'a request needs its permission',
  inApp({}, async (t, { device }) => {
    device.network.route(API, {})
    t.is(await failureCode(async () => rcp.createSession().get(API)), 201)
  }),
)
