import { once } from 'node:events'
import { createServer } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import { http } from 'ohkits/NetworkKit'

import { inApp } from './device.js'

export const API = 'https://api.example.test'

export const online = (body) => inApp({ permissions: ['INTERNET'] }, body)

export const request = async (...args) => http.createHttp().request(...args)

/** Starts a server on loopback that closes with the test, and gives its origin. */
export async function serve(t, handler, tls) {
  const server = tls ? createSecureServer(tls, handler) : createServer(handler)
  server.listen(0, '127.0.0.1')
  await once(server, 'listening')
  t.teardown(() => server.close().closeAllConnections())
  return `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`
}
