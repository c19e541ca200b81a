import { testDevice } from './device.js'
import { MAIN, writeProject } from './project.js'

/**
 * Launches an app whose page is one `Web`. In `attributes` and `members`, `note(…)` adds to `notes`.
 * `routes` are by URL, and `rawfiles` by name.
 */
export async function launchWeb(
  t,
  { src, attributes = '', members = '', routes = {}, rawfiles = {} },
) {
  const page = `import { webview } from '@kit.ArkWeb'
    const note = (...words) => console.log('note ' + words.join(' '))
    @Entry @Component struct Index {
      @State controller: webview.WebviewController = new webview.WebviewController()
      ${members}
      build() { Web({ src: ${src}, controller: this.controller })${attributes} }
    }`
  const files = Object.entries(rawfiles).map(([name, text]) => [
    `${MAIN}/resources/rawfile/${name}`,
    text,
  ])
  const device = await testDevice(t)
  for (const [url, reply] of Object.entries(routes)) device.network.route(url, reply)
  const app = await device.install(
    writeProject(
      t,
      { [`${MAIN}/ets/pages/Index.ets`]: page, ...Object.fromEntries(files) },
      { requestPermissions: [{ name: 'ohos.permission.INTERNET' }] },
    ),
  )
  await app.launch()
  const notes = () =>
    device.log
      .entries()
      .flatMap(({ message }) => (message.startsWith('note ') ? [message.slice(5)] : []))
  return { device, app, notes, page: device.web.page() }
}
