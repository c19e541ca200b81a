import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { decodeWav } from 'ohkits/audio'

/** A transcription server on loopback. `answer(response, count)` replies; `requests` records. */
export async function serve(t, answer = (response) => response.end('{"text":" 你好\\n"}')) {
  const requests = []
  const server = createServer((request, response) => {
    const { url, headers } = request
    buffer(request)
      .then(async (body) => {
        const form = Object.fromEntries(await new Response(body, { headers }).formData())
        requests.push({ url, headers, form, audio: decodeWav(await form.file.arrayBuffer()) })
        answer(response, requests.length)
      })
      .catch((error) => response.destroy(error))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}`, requests }
}
