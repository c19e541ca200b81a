import test from 'ava'
import {
  EntityType,
  NluClient,
  NluError,
  NluRequestType,
  textProcessing,
} from 'ohkits/NaturalLanguageKit'

import { DAY, HOUR, inApp, installApp, START } from '../support/device.js'

const LOCAL = NluRequestType.REQUEST_TYPE_LOCAL
const REQUEST = '{"text":"我要看速度与激情","type":0}'

const wordsOf = (response) =>
  JSON.parse(response.getResponseResult())
    .pos.map(({ word }) => word)
    .join('/')

async function readyClient() {
  const client = NluClient.getInstance()
  await new Promise((onResult) => client.init(null, { onResult }, true))
  return client
}

test(
  'getWordPos answers in JSON, directly or to a listener',
  inApp({}, async (t) => {
    const client = await readyClient()
    const direct = client.getWordPos(REQUEST, LOCAL)
    t.like(JSON.parse(direct.responseResult), { code: 0, pos: [{ word: '我', tag: 'rr' }] })
    t.is(wordsOf(direct), '我/要/看/速度/与/激情')
    t.deepEqual(
      await new Promise((onResult) => client.getWordPos(REQUEST, LOCAL, { onResult })),
      direct,
    )
  }),
)

test(
  'the largest type survives JSON, and its neighbours do not pass for it',
  inApp({}, async (t) => {
    const client = await readyClient()
    const ask = (type) => client.getWordPos(`{"text":"明天下午3点见","type":${type}}`, LOCAL)
    t.regex(wordsOf(ask('9223372036854775807')), /^明天下午3点\//)
    t.regex(wordsOf(ask(JSON.stringify(2 ** 63))), /^明天下午3点\//)
    t.is(ask('9223372036854775806').code, NluError.PARAMETER_ERROR)
    t.is(wordsOf(client.getWordPos('{"text":"9223372036854775807"}', LOCAL)), '9223372036854775807')
  }),
)

test(
  'bad requests are parameter errors that name the cause',
  inApp({}, async (t) => {
    const client = await readyClient()
    t.is(client.getWordPos(JSON.stringify({ text: '😂'.repeat(500) }), LOCAL).code, 0)
    for (const [request, cause] of [
      [JSON.stringify({ text: '好'.repeat(501) }), /over 500/],
      ['{"text":""}', /empty/],
      ['{}', /text is missing/],
      ['{"text":', /JSON/],
      ['{"text":"好","type":2}', /type/],
      [null, /string/],
    ]) {
      const { code, message } = client.getWordPos(request, LOCAL)
      t.is(code, NluError.PARAMETER_ERROR)
      t.regex(message, cause)
    }
    t.is(client.getWordPos(REQUEST, 7).code, NluError.PARAMETER_ERROR)
  }),
)

test(
  'a second request from one app is busy; another app is served',
  inApp({}, async (t, { device }) => {
    const other = await installApp(device, { bundleName: 'com.example.other' })
    const [client, otherClient] = [await readyClient(), await other.run(readyClient)]
    client.getWordPos(REQUEST, LOCAL, () => {})
    t.is(client.getWordPos(REQUEST, LOCAL).code, NluError.SYSTEM_BUSY)
    t.is(otherClient.getWordPos(REQUEST, LOCAL).code, 0)
    await device.clock.advance(0)
    t.is(client.getWordPos(REQUEST, LOCAL).code, 0)
  }),
)

test(
  'the client works only between init and destroy',
  inApp({}, async (t, { device }) => {
    t.is(NluClient.getInstance().getWordPos(REQUEST, LOCAL).code, NluError.NOT_INITIALIZED)
    const client = await readyClient()
    client.getWordPos(REQUEST, LOCAL, () => t.fail('A cancelled request was answered.'))
    client.destroy()
    await device.clock.advance(0)
    t.is(client.getWordPos(REQUEST, LOCAL).code, NluError.NOT_INITIALIZED)
  }),
)

test(
  'textProcessing segments, and finds entities by the time on the device',
  inApp({}, async (t) => {
    t.true(await textProcessing.init())
    t.deepEqual(await textProcessing.getWordSegment('看电影'), [
      { word: '看', wordTag: 'v' },
      { word: '电影', wordTag: 'n' },
    ])
    const text = '明天上午10点打13812345678'
    const [time, phone] = await textProcessing.getEntity(text)
    t.is(JSON.parse(time.jsonObject).start, START + DAY + HOUR)
    t.like(phone, { text: '13812345678', charOffset: 8, type: EntityType.PHONE_NO })
    t.deepEqual(await textProcessing.getEntity(text, { entityTypes: [EntityType.PHONE_NO] }), [
      phone,
    ])
    await t.throwsAsync(textProcessing.getWordSegment(''), { code: 401 })
    t.true(await textProcessing.release())
  }),
)
