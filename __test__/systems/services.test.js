import test from 'ava'

import { testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'

const INDEX = `${MAIN}/ets/pages/Index.ets`
const SERVER = `${MAIN}/ets/Server.ets`
const server = { name: 'Server', srcEntry: './ets/Server.ets', exported: true }

/** A page with a button for each action, and the `result` that the last one set. */
const pageWith = (imports, actions) => `${imports}
@Entry @Component struct Index {
  @State result: string = 'none'
  build() {
    Column() {
      Text(this.result).id('result')
      ${Object.entries(actions)
        .map(
          ([label, code]) => `Button('${label}').onClick(async () => {
            const context = this.getUIContext().getHostContext()
            try { ${code} } catch (error) { this.result = error.code + ' ' + error.message }
          })`,
        )
        .join('\n')}
    }
  }
}`

async function resultOf({ screen, clock }, label) {
  await screen.click(label)
  await clock.advance(0)
  return screen.find({ id: 'result' }).text
}

const TICKETS = `import { AppServiceExtensionAbility } from '@kit.AbilityKit'
import { rpc } from '@kit.IPCKit'
class Dispenser extends rpc.RemoteObject {
  last: number = 0
  onRemoteMessageRequest(code, data, reply) {
    reply.writeString(data.readString() + ++this.last)
    return true
  }
}
export default class extends AppServiceExtensionAbility {
  dispenser = new Dispenser('tickets')
  onConnect() { return this.dispenser }
}`

const KIOSK = pageWith(
  `import { rpc } from '@kit.IPCKit'
  const want = { bundleName: 'com.example.tickets', abilityName: 'Server' }`,
  {
    Open: `await context.startAppServiceExtensionAbility(want); this.result = 'open'`,
    Close: `await context.stopAppServiceExtensionAbility(want); this.result = 'closed'`,
    Take: `const id = context.connectAppServiceExtensionAbility(want, {
      onConnect: async (_, remote) => {
        const data = rpc.MessageSequence.create()
        data.writeString('A')
        const { reply } = await remote.sendMessageRequest(1, data, rpc.MessageSequence.create(), new rpc.MessageOption())
        this.result = reply.readString()
        await context.disconnectAppServiceExtensionAbility(id)
      },
      onFailed: (code) => { this.result = 'failed ' + code },
    })`,
  },
)

test('an app service serves any app while it runs, but only listed ones start and stop it', async (t) => {
  const device = await testDevice(t, { deviceType: '2in1' })
  const tickets = writeProject(
    t,
    { [SERVER]: TICKETS },
    {
      bundleName: 'com.example.tickets',
      extensionAbilities: [
        { ...server, type: 'appService', appIdentifierAllowList: ['com.example.staff'] },
      ],
    },
  )
  await device.install(tickets, { permissions: ['ohos.permission.SUPPORT_APP_SERVICE_EXTENSION'] })
  const kiosk = async (bundleName) =>
    device.install(writeProject(t, { [INDEX]: KIOSK }, { bundleName }))
  const staff = await kiosk('com.example.staff')
  const visitor = await kiosk('com.example.visitor')

  for (const [app, button, expected] of [
    [visitor, 'Take', /^failed 16000201$/],
    [visitor, 'Open', /^16000200 .*com\.example\.visitor/],
    [staff, 'Open', /^open$/],
    [staff, 'Take', /^A1$/],
    [visitor, 'Take', /^A2$/],
    [visitor, 'Close', /^16000200 /],
    [staff, 'Close', /^closed$/],
    [staff, 'Take', /^A1$/],
  ]) {
    await app.launch()
    t.regex(await resultOf(device, button), expected)
  }
})

const captions = (configure) => `import { UIServiceExtensionAbility } from '@kit.AbilityKit'
import { window } from '@kit.ArkUI'
export default class extends UIServiceExtensionAbility {
  onWindowWillCreate(config) { ${configure} }
  async onWindowDidCreate(made) {
    await made.setUIContent('pages/Index')
    await made.showWindow()
  }
  onData(proxy, data) {
    AppStorage.setOrCreate('caption', data.caption)
    proxy.sendData({ length: data.caption.length })
  }
}`

const CAPTION_PAGE = `@Entry @Component struct Index {
  @StorageLink('caption') caption: string = ''
  build() { Text(this.caption).id('caption') }
}`

const PLAYER = pageWith('let proxy', {
  Show: `proxy = await context.connectUIServiceExtensionAbility(
    { bundleName: 'com.example.captions', abilityName: 'Server' },
    { onData: (data) => { this.result = 'shown ' + data.length }, onDisconnect: () => { this.result = 'hidden' } },
  )
  proxy.sendData({ caption: 'Hello' })`,
  Hide: 'await context.disconnectUIServiceExtensionAbility(proxy)',
})

async function withCaptions(t, configure) {
  const device = await testDevice(t)
  const service = writeProject(
    t,
    { [SERVER]: captions(configure), [INDEX]: CAPTION_PAGE },
    { bundleName: 'com.example.captions', extensionAbilities: [{ ...server, type: 'uiService' }] },
  )
  await device.install(service, { isSystem: true })
  const player = await device.install(writeProject(t, { [INDEX]: PLAYER }))
  await player.launch()
  return device
}

test("a UI service shows its client's data in a window, and answers", async (t) => {
  const device = await withCaptions(
    t,
    `config.windowName = 'captions'
    config.windowAttribute = window.ExtensionWindowAttribute.SUB_WINDOW
    config.windowRect = { left: 0, top: 1800, width: 600, height: 200 }`,
  )
  t.is(await resultOf(device, 'Show'), 'shown 5')
  t.is(device.screen.find({ id: 'caption' }).text, 'Hello')
  t.is(await resultOf(device, 'Hide'), 'hidden')
  t.deepEqual(device.screen.findAll({ id: 'caption' }), [])
})

test('a UI service that does not name its window is told how to', async (t) => {
  const device = await withCaptions(t, '')
  t.regex(
    await resultOf(device, 'Show'),
    /^16000050 .*config\.windowName in its onWindowWillCreate/,
  )
})

const PANTRY = `import { DataShareExtensionAbility, relationalStore } from '@kit.ArkData'
let store
export default class extends DataShareExtensionAbility {
  async onCreate(want, done) {
    store = await relationalStore.getRdbStore(this.context, { name: 'pantry.db', securityLevel: 1 })
    await store.executeSql('CREATE TABLE IF NOT EXISTS jars (label TEXT)')
    done()
  }
  insert(uri, { label }, done) { store.insert('jars', { label: label.toUpperCase() }, done) }
}`

const COOK = pageWith(
  `import { dataShare, dataSharePredicates } from '@kit.ArkData'
  const uri = 'datashare:///com.example.pantry/entry/pantry/jars'
  const silently = uri + '?Proxy=true'`,
  {
    Add: `const helper = await dataShare.createDataShareHelper(context, uri)
    this.result = 'row ' + await helper.insert(uri, { label: 'jam' })`,
    'Add silently': `const helper = await dataShare.createDataShareHelper(context, silently)
    await helper.insert(silently, { label: 'honey' })
    const rows = await helper.query(silently, new dataSharePredicates.DataSharePredicates(), ['label'])
    const labels = []
    while (rows.goToNextRow()) labels.push(rows.getString(0))
    this.result = labels.join()`,
  },
)

test("shared data goes through its provider's code, or silently while that is not running", async (t) => {
  const device = await testDevice(t)
  const files = {
    [SERVER]: PANTRY,
    [`${MAIN}/resources/base/profile/sharing.json`]: {
      tableConfig: [
        { uri: '*', crossUserMode: 1 },
        { uri: 'datashare:///com.example.pantry/entry/pantry/jars', crossUserMode: 2 },
      ],
    },
  }
  const extension = {
    ...server,
    type: 'dataShare',
    uri: 'datashare://com.example.pantry',
    metadata: [{ name: 'ohos.extension.dataShare', resource: '$profile:sharing' }],
  }
  const pantry = await device.install(
    writeProject(t, files, { bundleName: 'com.example.pantry', extensionAbilities: [extension] }),
  )
  const cook = await device.install(writeProject(t, { [INDEX]: COOK }))
  await cook.launch()

  t.is(await resultOf(device, 'Add'), 'row 1')
  await pantry.kill()
  t.is(await resultOf(device, 'Add silently'), 'JAM,honey')
  t.false(pantry.isRunning)
})
