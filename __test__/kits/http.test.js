import test from 'ava'
import { createHash, createPublicKey } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { fileIo } from 'ohkits/CoreFileKit'
import { http } from 'ohkits/NetworkKit'

import { failureCode, inApp, installApp, SECOND, START, testDevice } from '../support/device.js'
import { API, online, request, serve } from '../support/http.js'
import { CERTIFICATE, KEY } from '../support/loopback-certificate.js'
import { run } from '../support/process.js'
import { runSuite, suite } from '../support/suite.js'

const { STRING, OBJECT, ARRAY_BUFFER } = http.HttpDataType
/** Fails with 801 after the check of the host, and before any look-up. */
const UNSENDABLE = { sslType: 'TLCP' }
const codeOf = async (...args) => failureCode(async () => request(...args))

function write(filePath, content) {
  const { fd } = fileIo.openSync(filePath, fileIo.OpenMode.CREATE | fileIo.OpenMode.READ_WRITE)
  fileIo.writeSync(fd, content)
  fileIo.closeSync(fd)
}

test(
  'a request needs its permission',
  inApp({}, async (t, { device }) => {
    device.network.route(API, {})
    t.is(await codeOf(API), 201)
    t.deepEqual(device.network.requests(), [])
  }),
)

test(
  'the latest route answers, until it is removed',
  online(async (t, { device }) => {
    device.network.route(API, { body: { a: 1 } })
    const remove = device.network.route(/\/items$/g, async ({ method }) =>
      Promise.resolve({
        status: 404,
        headers: { 'X-Method': method },
      }),
    )
    const missing = { responseCode: 404, header: { 'x-method': 'GET' } }
    t.like(await request(`${API}/items`), missing)
    t.like(await request(`${API}/items`), missing)
    remove()
    const [error, response] = await new Promise((resolve) =>
      http.createHttp().request(`${API}/items`, (...args) => resolve(args)),
    )
    t.is(error, undefined)
    t.like(response, { result: '{"a":1}', header: { 'content-type': 'application/json' } })
  }),
)

test('a mistaken route is refused', async (t) => {
  const { network } = await testDevice(t)
  t.throws(() => network.route('/items', {}), { message: /start of a URL/ })
  t.throws(() => network.route(API, { json: 1 }), { message: /json/ })
})

test(
  "a route's own failure is named",
  online(async (t, { device }) => {
    device.network.route(API, () => JSON.parse('{'))
    await t.throwsAsync(request(API), { code: 2300999, message: /SyntaxError/ })
  }),
)

test(
  'extraData is a query or a body, by the method',
  online(async (t, { device }) => {
    device.network.route(API, {})
    await request(`${API}/?a=1`, { extraData: { q: '你&', n: 2 } })
    await request(API, { extraData: 'b=2', resumeFrom: 5 })
    await request(API, { method: 'POST', extraData: { a: '你' }, header: { 'X-Id': 7 } })
    await request(API, { method: 'PUT', extraData: new Uint8Array([255, 0]).buffer })
    const sent = device.network.requests()
    t.like(sent, [
      { method: 'GET', url: `${API}/?a=1&q=%E4%BD%A0%26&n=2`, body: '' },
      { url: `${API}/?b=2`, headers: { range: 'bytes=5-' } },
      { body: '{"a":"你"}', headers: { 'content-type': 'application/json', 'x-id': '7' } },
      { method: 'PUT', headers: { 'content-length': '2' } },
    ])
    t.deepEqual([...sent[3].bytes], [255, 0])
  }),
)

test(
  'the result follows expectDataType, and then the content type',
  online(async (t, { device }) => {
    const long = JSON.stringify(['x'.repeat(65_536)])
    const bytes = new TextEncoder().encode('ab').buffer
    for (const [body, type, expectDataType, result, resultType] of [
      ['[1]', 'text/plain', OBJECT, [1], OBJECT],
      ['oops', 'text/plain', OBJECT, 'oops', STRING],
      [long, 'application/json', OBJECT, long, STRING],
      ['ab', 'text/plain', ARRAY_BUFFER, bytes, ARRAY_BUFFER],
      ['ab', 'image/png', undefined, bytes, ARRAY_BUFFER],
      ['ab', 'image/png', STRING, 'ab', STRING],
    ]) {
      device.network.route(API, { body, headers: { 'content-type': type } })
      const response = await request(API, { expectDataType })
      t.deepEqual([response.result, response.resultType], [result, resultType])
    }
  }),
)

test(
  'what cannot be sent is refused',
  online(async (t, { device }) => {
    t.is(await codeOf(1), 401)
    t.is(await codeOf(''), 2300003)
    t.is(await codeOf('file:///a'), 2300001)
    t.is(await codeOf(API, { header: { a: 'b\r\nc: d' } }), 401)
    t.is(await codeOf(API, { header: { 'a: b': 'c' } }), 401)
    t.is(await codeOf(API, { method: 'GET /' }), 401)
    t.deepEqual(device.network.requests(), [])
  }),
)

test(
  'a host with no route is not reached, even by a redirect',
  online(async (t, { device }) => {
    device.network.route(API, { status: 302, headers: { location: `${API}.invalid/x?y` } })
    await t.throwsAsync(request(API), {
      code: 2300006,
      message: /device\.network\.route\("https:\/\/api\.example\.test\.invalid\/x"/,
    })
  }),
)

test(
  "delays and time-outs are on the device's clock",
  online(async (t, { device }) => {
    device.network.route(API, { delayMs: 90 * SECOND })
    t.is(await device.clock.advanceUntil(codeOf(API)), 2300028)
    t.is(device.clock.now(), START + 60 * SECOND)
    const response = await device.clock.advanceUntil(request(API, { readTimeout: 0 }))
    t.is(response.performanceTiming.totalTiming, 90 * SECOND)
  }),
)

test(
  'going offline or destroying ends a request',
  online(async (t, { device }) => {
    device.network.route(API, { delayMs: SECOND })
    const client = http.createHttp()
    const [destroyed, cut] = [failureCode(async () => client.request(API)), codeOf(API)]
    await device.clock.advance(1)
    client.destroy()
    await device.network.set('none')
    t.deepEqual([await destroyed, await cut, await codeOf(API)], [2300023, 2300056, 2300006])
  }),
)

test(
  'redirects carry cookies, and keep credentials to their origin',
  online(async (t, { device }) => {
    const other = 'https://other.example.test/'
    const cookies = ['a=1; Path=/; HttpOnly', 'b=2; Domain=example.test; Max-Age=60; Secure']
    device.network.route(API, { status: 302, headers: { location: '/b', 'set-cookie': cookies } })
    device.network.route(`${API}/b`, { status: 307, headers: { location: other } })
    device.network.route(other, { headers: { 'set-cookie': 'gone=; Max-Age=0' } })
    const response = await request(API, { method: 'POST', header: { authorization: 'x' } })
    t.deepEqual(
      device.network
        .requests()
        .map(({ method, headers }) => [method, headers.cookie, headers.authorization]),
      [
        ['POST', undefined, 'x'],
        ['GET', 'a=1; b=2', 'x'],
        ['GET', 'b=2', undefined],
      ],
    )
    t.deepEqual(response.header['set-cookie'], ['gone=; Max-Age=0'])
    t.deepEqual(response.cookies.split('\r\n'), [
      '#HttpOnly_api.example.test\tFALSE\t/\tFALSE\t0\ta\t1',
      `.example.test\tTRUE\t/\tTRUE\t${START / SECOND + 60}\tb\t2`,
    ])
    device.network.route(API, { status: 301, headers: { location: API } })
    t.is(await codeOf(API), 2300047)
  }),
)

test(
  'a challenge is answered',
  online(async (t, { device }) => {
    const md5 = (input) => createHash('md5').update(input).digest('hex')
    const answerTo = async (challenge) => {
      device.network.route(API, ({ headers: { authorization: body } }) =>
        body ? { body } : { status: 401, headers: { 'www-authenticate': challenge } },
      )
      const credential = { username: 'u', password: 'p' }
      return (await request(API, { serverAuthentication: { credential } })).result
    }
    t.is(await answerTo('Basic realm="r"'), 'Basic dTpw')
    const answer = await answerTo('Digest realm="r", nonce="n", qop="auth"')
    const [, cnonce] = /cnonce="(.*?)"/.exec(answer)
    t.true(answer.includes(md5(`${md5('u:r:p')}:n:00000001:${cnonce}:auth:${md5('GET:/')}`)))
  }),
)

test(
  'an opened cache gives a response while it is fresh',
  online(async (t, { device }) => {
    let count = 0
    const headers = { 'cache-control': 'max-age=10' }
    device.network.route(API, () => ({ body: String(++count), headers }))
    const get = async (options) => (await request(API, options)).result
    const cache = http.createHttpResponseCache()
    t.deepEqual([await get(), await get(), await get({ usingCache: false })], ['1', '1', '2'])
    await device.clock.advance(10 * SECOND)
    t.is(await get(), '3')
    await cache.delete()
    t.is(await get(), '4')
  }),
)

test(
  'a form with a file reaches a server on loopback, while time stands still',
  online(async (t, { device, context }) => {
    const url = await serve(t, async (incoming, response) => {
      const form = await new Response(await text(incoming), {
        headers: incoming.headers,
      }).formData()
      const file = form.get('file')
      response.end(JSON.stringify([form.get('a"\r\nb'), file.name, await file.text()]))
    })
    const filePath = `${context.filesDir}/note.txt`
    const options = {
      method: 'POST',
      header: { 'Content-Type': 'multipart/form-data' },
      expectDataType: OBJECT,
      multiFormDataList: [
        { name: 'a"\r\nb', contentType: 'text/plain', data: '你好' },
        { name: 'file', contentType: 'text/plain', filePath },
      ],
    }
    t.is(await codeOf(url, options), 2300026)
    write(filePath, 'note')
    const { result } = await device.clock.advanceUntil(request(url, options))
    t.deepEqual(result, ['你好', 'note.txt', 'note'])
    t.is(device.clock.now(), START)
  }),
)

test(
  'a stream gives its events in order',
  online(async (t) => {
    let finish
    const url = await serve(t, (_, response) => {
      response.writeHead(201, { 'content-length': 4 }).write('ab')
      finish = () => response.end('cd')
    })
    const client = http.createHttp()
    const seen = []
    client.on('dataSendProgress', (progress) => seen.push(progress))
    client.once('headersReceive', (header) => seen.push(header['content-length']))
    client.on('dataReceive', (data) => seen.push(Buffer.from(data).toString()))
    client.once('dataReceive', () => finish())
    client.on('dataReceiveProgress', (progress) => seen.push(progress))
    client.on('dataEnd', () => seen.push('end'))
    t.is(await client.requestInStream(url, { method: 'POST', extraData: 'x' }), 201)
    t.deepEqual(seen, [
      { sendSize: 1, totalSize: 1 },
      '4',
      'ab',
      { receiveSize: 2, totalSize: 4 },
      'cd',
      { receiveSize: 4, totalSize: 4 },
      'end',
    ])
  }),
)

test(
  'a body is decompressed, and maxLimit counts the result',
  online(async (t, { device }) => {
    const body = 'x'.repeat(1000)
    const url = await serve(t, (_, response) =>
      response.setHeader('content-encoding', 'gzip').end(gzipSync(body)),
    )
    t.is((await request(url, { maxLimit: 1000 })).result, body)
    t.is(await codeOf(url, { maxLimit: 999 }), 2300023)
    const headers = { 'content-encoding': 'br' }
    device.network.route(API, { headers, body: brotliCompressSync(body) })
    t.is((await device.clock.advanceUntil(request(API, { maxLimit: -1 }))).result, body)
    device.network.route(API, { headers, body })
    t.is(await codeOf(API), 2300061)
  }),
)

test(
  "a server's faults have their codes",
  online(async (t) => {
    const replies = {
      '/none': '',
      '/junk': 'junk',
      '/short': 'HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\na',
    }
    const url = await serve(t, (incoming) => incoming.socket.end(replies[incoming.url]))
    t.is(await codeOf(`${url}/none`), 2300052)
    t.is(await codeOf(`${url}/junk`), 2300008)
    t.is(await codeOf(`${url}/short`), 2300018)
    t.is(await codeOf(url, { caPath: '/data/storage/none.pem' }), 2300077)
    t.is(await codeOf(url, { sslType: 'TLCP' }), 801)
  }),
)

test(
  'a server that never answers times out, whether or not the clock is moved',
  online(async (t, { device }) => {
    const url = await serve(t, () => undefined)
    t.is(await codeOf(url, { readTimeout: 50 }), 2300028)
    t.is(await device.clock.advanceUntil(codeOf(url, { readTimeout: 50 })), 2300028)
  }),
)

test('realNetwork lifts the limit on hosts, and routes still come first', async (t) => {
  const device = await testDevice(t, { realNetwork: true })
  const app = await installApp(device, { permissions: ['INTERNET'] })
  device.network.route(`${API}/routed`, { body: 'routed' })
  t.is((await app.run(async () => request(`${API}/routed`))).result, 'routed')
  t.is(await app.run(async () => codeOf(API, UNSENDABLE)), 801)
})

test(
  'certificates are checked, pinned and presented',
  online(async (t, { context }) => {
    const url = await serve(
      t,
      ({ socket }, response) =>
        response.end(`${socket.authorized} ${socket.getCipher().standardName}`),
      {
        cert: CERTIFICATE,
        key: KEY,
        ca: CERTIFICATE,
        requestCert: true,
        rejectUnauthorized: false,
      },
    )
    const pinned = (publicKeyHash) => ({
      caData: CERTIFICATE,
      certificatePinning: { publicKeyHash, hashAlgorithm: 'SHA-256' },
    })
    const publicKey = createPublicKey(KEY).export({ type: 'spki', format: 'der' })
    t.is(await codeOf(url), 2300060)
    t.is(await codeOf(url, { remoteValidation: 'skip' }), undefined)
    t.is(
      await codeOf(url, pinned(createHash('sha256').update(publicKey).digest('base64'))),
      undefined,
    )
    t.is(await codeOf(url, pinned('AAAA')), 2300090)

    const [certPath, keyPath] = ['cert', 'key'].map((name) => `${context.filesDir}/${name}.pem`)
    const suite = 'TLS_ECDHE_ECDSA_WITH_CHACHA20_POLY1305_SHA256'
    const options = {
      caPath: certPath,
      clientCert: { certPath, keyPath },
      tlsOptions: { tlsVersionMax: http.TlsVersion.TLS_V_1_2, cipherSuites: [suite] },
    }
    write(certPath, CERTIFICATE)
    t.is(await codeOf(url, options), 2300058)
    write(keyPath, KEY)
    t.is((await request(url, options)).result, `true ${suite}`)
  }),
)

test(
  'a server that has closed refuses the connection',
  online(async (t) => {
    const url = await serve(t, ({ socket }, response) => {
      socket.server.close()
      response.end()
    })
    await request(url)
    t.is(await codeOf(url), 2300007)
  }),
)

test('an app that has ended hears no more of its request', async (t) => {
  const device = await testDevice(t)
  const app = await installApp(device, { permissions: ['INTERNET'] })
  const heard = []
  device.network.route(API, { delayMs: SECOND })
  await app.run(() => void codeOf(API).then((code) => heard.push(code)))
  await device.reboot()
  await device.clock.advance(SECOND)
  t.deepEqual([device.network.requests().length, heard], [1, []])
})

test('a Node program needs no device or permission', async (t) => {
  const url = await serve(t, ({ headers }, response) =>
    response.setHeader('x-name', headers['x-name']).end(),
  )
  const script = `import { http } from 'ohkits/NetworkKit'
    const { header } = await http.createHttp().request('${url}', { header: { 'x-name': '你好' } })
    console.log(header['x-name'])`
  t.like(await run(process.execPath, ['--input-type=module', '-e', script]), {
    code: 0,
    stdout: '你好\n',
  })
})

for (const [name, args, files, code] of [
  ['other hosts are closed to `ohkits test`', [], {}, 2300006],
  ['--real-network opens them', ['--real-network'], {}, 801],
  ['the config file opens them', [], { 'ohkits.config.json5': '{ realNetwork: true }' }, 801],
]) {
  test(name, async (t) => {
    const source = suite(
      `it('asks', 0, async () => {
        const reply = http.createHttp().request('${API}', ${JSON.stringify(UNSENDABLE)})
        expect(await reply.catch((error) => error.code)).assertEqual(${code})
      })`,
      "import http from '@ohos.net.http'",
    )
    const module = { requestPermissions: [{ name: 'ohos.permission.INTERNET' }] }
    t.deepEqual((await runSuite(t, source, args, files, module)).statuses, ['passed'])
  })
}
