import test from 'ava'
import { webview } from 'ohkits/ArkWeb'

import { failureCode, inApp, SECOND } from '../support/device.js'
import { run } from '../support/process.js'
import { launchWeb } from '../support/web.js'

const SITE = 'https://example.com/'
const HOME = `'${SITE}'`
const RAW = "$rawfile('index.html')"

test('a page gives its events in order, and follows redirects with its cookies', async (t) => {
  const { device, notes } = await launchWeb(t, {
    src: HOME,
    routes: {
      [SITE]: { status: 302, headers: { location: '/b', 'set-cookie': 'id=1' } },
      [`${SITE}b`]: { body: '<title>新闻 &amp; more</title>' },
    },
    attributes: `.onControllerAttached(() => { note('attached'); this.controller.setCustomUserAgent('mine') })
      .onLoadIntercept((e) => { note('load', e.data.getRequestUrl()); return false })
      .onPageBegin((e) => note('begin', e.url)).onProgressChange((e) => note(e.newProgress))
      .onTitleReceive((e) => note(e.title)).onPageEnd((e) => note('end', e.url))`,
  })
  t.deepEqual(notes(), [
    'attached',
    `load ${SITE}`,
    `load ${SITE}b`,
    `begin ${SITE}b`,
    '10',
    '新闻 & more',
    '100',
    `end ${SITE}b`,
  ])
  t.like(device.network.requests()[1].headers, { cookie: 'id=1', 'user-agent': 'mine' })
})

test('failures reach the app with their codes', async (t) => {
  const { device, notes, page } = await launchWeb(t, {
    src: HOME,
    routes: { [SITE]: { status: 404 } },
    members: `urls = ['https://unrouted.example/', 'resource://rawfile/none.html', 'file:///data/storage/el2/base/a.html', 'mailto:a@b']`,
    attributes: `.onHttpErrorReceive((e) => note(e.response.getResponseCode()))
      .onErrorReceive((e) => note(e.error.getErrorCode()))
      .onPageEnd(() => { if (this.urls.length) this.controller.loadUrl(this.urls.shift()) })`,
  })
  await device.network.set('none')
  await page.evaluate(`location.href = '${SITE}'`)
  t.deepEqual(notes(), ['404', '-105', '-6', '-10', '-302', '-106'])
})

test('links, forms, fragments and the back button move through the history', async (t) => {
  const { device, page, notes } = await launchWeb(t, {
    src: HOME,
    routes: {
      [SITE]: {
        body: '<a id=app href="app://x"></a><a id=part href="#part"></a><form method=post action=/s><input name=q><button></button></form>',
      },
      [`${SITE}s`]: ({ body }) => ({ body: `<p>${body}</p>` }),
    },
    attributes: `.onOverrideUrlLoading((request) => { note(request.getRequestUrl(), request.isRequestGesture()); return true })
      .onClick(() => this.controller.backward()).id('web')`,
  })
  await page.click('#app')
  await page.click('#part')
  t.is(page.url, `${SITE}#part`)
  await device.screen.click('web')
  t.is(await page.evaluate('location.href'), SITE)
  await page.enter('input', 'a&b')
  await page.click('button')
  t.is(page.text(), 'q=a%26b')
  await device.screen.click('web')
  t.is(page.url, SITE)
  t.deepEqual(notes(), ['app://x true'])
})

test('a page and the app call each other', async (t) => {
  const { page, notes } = await launchWeb(t, {
    src: RAW,
    rawfiles: {
      'index.html': '<script src="js/主.js"></script>',
      'js/主.js': `const sum = app.add({ list: [1, 2] }); app.later().then(console.log)
        console.log(confirm('sure?'), prompt('name?'))
        onmessage = ({ ports: [port] }) => { port.onmessage = (e) => port.postMessage(e.data + '好') }`,
    },
    members: `async talk() {
      note(await this.controller.runJavaScript('({ sum })'), await this.controller.runJavaScript('missing'))
      note((await this.controller.runJavaScriptExt('[sum]')).getArray())
      const [theirs, ours] = this.controller.createWebMessagePorts()
      ours.onMessageEvent(note)
      this.controller.postMessage('port', [theirs], '*')
      ours.postMessageEvent('你')
    }`,
    attributes: `.javaScriptProxy({ name: 'app', methodList: ['add', 'later'], controller: this.controller,
        object: { add: (given) => given.list[0] + given.list[1], later: async () => 'later' } })
      .onConsole((e) => { note(e.message.getMessage()); return true })
      .onConfirm((e) => { e.result.handleConfirm(); return true }).onPageEnd(() => this.talk())`,
  })
  t.is(page.url, 'resource://rawfile/index.html')
  t.deepEqual(notes(), [
    'true null',
    'later',
    'Uncaught ReferenceError: missing is not defined',
    '{"sum":3} null',
    '3',
    '你好',
  ])
})

test("a page's requests and timers are the device's, in frames too", async (t) => {
  const { device, page } = await launchWeb(t, {
    src: HOME,
    routes: {
      [SITE]: { body: '<iframe></iframe>' },
      [`${SITE}api`]: ({ body }) => ({ body: { body }, delayMs: SECOND }),
    },
    attributes: `.onInterceptRequest((e) => {
      if (!e.request.getRequestUrl().endsWith('own')) return null
      const response = new WebResourceResponse()
      response.setResponseData('own'); response.setResponseIsReady(false)
      setTimeout(() => response.setResponseIsReady(true), 500)
      return response
    })`,
  })
  await page.evaluate(`var seen = [], start = Date.now(), see = (what) => seen.push([what, Date.now() - start])
    var request = new frames[0].XMLHttpRequest()
    request.open('POST', '${SITE}api'); request.onload = () => see(request.responseText); request.send('x')
    fetch('/own').then((response) => response.text()).then(see)
    fetch('resource://rawfile/a').catch((error) => setTimeout(see, 1, error.message))
    new WebSocket('ws://127.0.0.1:1').onclose = (event) => see(event.code)
    void frames[0].setTimeout(see, 2000, 'timer')`)
  await device.clock.advance(2 * SECOND)
  t.deepEqual(await page.evaluate('seen'), [
    [1006, 0],
    ['Failed to fetch', 1],
    ['own', 500],
    ['{"body":"x"}', 1000],
    ['timer', 2000],
  ])
})

test('loadData shows its text, with injected scripts, and settings are recorded', async (t) => {
  const { page } = await launchWeb(t, {
    src: "''",
    attributes: `.javaScriptOnDocumentStart([{ script: 'var early = 1', scriptRules: ['*'] }])
      .onControllerAttached(() => {
        webview.WebviewController.setWebDebuggingAccess(true)
        this.controller.loadData('<p>你好</p><script>document.title = early</script>', 'text/html', 'UTF-8')
      })`,
  })
  t.deepEqual(
    [page.text(), page.title, page.settings],
    ['你好', '1', { setWebDebuggingAccess: [true] }],
  )
})

test('lasting cookies and localStorage outlive the process', async (t) => {
  const { device, app, page } = await launchWeb(t, {
    src: HOME,
    routes: { [SITE]: { headers: { 'set-cookie': 'secret=1; HttpOnly; Max-Age=60' } } },
    attributes: '.domStorageAccess(true)',
  })
  await page.evaluate(
    `localStorage.a = 1; document.cookie = 'kept=1; Max-Age=60'; document.cookie = 'session=1'`,
  )
  await app.kill()
  await app.launch()
  t.deepEqual(await device.web.page().evaluate('[localStorage.a, document.cookie]'), [
    '1',
    'kept=1',
  ])
})

test(
  "cookies expire on the device's clock, and errors have the platform's codes",
  inApp({}, async (t, { device }) => {
    const { WebCookieManager: cookies, WebviewController } = webview
    cookies.configCookieSync(SITE, 'a=1; Max-Age=1')
    await cookies.configCookie('example.com', 'b=2')
    t.is(await cookies.fetchCookie(SITE), 'a=1; b=2')
    await device.clock.advance(SECOND)
    t.deepEqual([cookies.fetchCookieSync(SITE), cookies.fetchCookieSync(SITE, true)], ['b=2', ''])
    t.is(
      await failureCode(() => cookies.configCookieSync(SITE, 'a=1; Domain=other.com')),
      '17100005',
    )
    t.is(await failureCode(() => cookies.fetchCookieSync('http://')), '17100002')
    t.is(await failureCode(() => new WebviewController().refresh()), '17100001')
    t.is(await failureCode(async () => new WebviewController().runJavaScript('1')), '17100001')
  }),
)

test('an attachment is downloaded, and the page stays', async (t) => {
  const { page, notes } = await launchWeb(t, {
    src: HOME,
    routes: {
      [SITE]: { body: '<a href="/file"></a>' },
      [`${SITE}file`]: {
        headers: { 'content-disposition': 'attachment; filename="../表.txt"' },
        body: 'abc',
      },
      [`${SITE}gone`]: { status: 404 },
    },
    attributes: `.fileAccess(true).onControllerAttached(() => {
      const delegate = new webview.WebDownloadDelegate()
      delegate.onBeforeDownload((item) => item.start(getContext(this).filesDir + '/' + item.getSuggestedFileName()))
      delegate.onDownloadFinish((item) => {
        note(this.controller.getUrl(), item.getSuggestedFileName())
        this.controller.loadUrl('file://' + item.getFullPath())
      })
      delegate.onDownloadFailed((item) => note(item.getLastErrorCode()))
      this.controller.setDownloadDelegate(delegate)
      this.controller.startDownload('${SITE}gone')
    })`,
  })
  await page.click('a')
  t.deepEqual(notes(), ['33', `${SITE} 表.txt`])
  t.is(page.text(), 'abc')
})

test('a page cannot pause, and its scripts can be turned off', async (t) => {
  const rawfiles = { 'index.html': '<p>off</p><script>document.body.textContent = "on"</script>' }
  const { page } = await launchWeb(t, {
    src: RAW,
    rawfiles,
    attributes: '.javaScriptAccess(false).onConfirm(() => true)',
  })
  t.is(page.text(), 'off')
  await t.throwsAsync(
    page.evaluate('confirm()').catch(async ({ message }) => Promise.reject(new Error(message))),
    { message: /onConfirm must answer/ },
  )
  t.is(
    await page.evaluate(
      "try { new XMLHttpRequest().open('GET', '/', false) } catch (error) { error.name }",
    ),
    'NotSupportedError',
  )
})

test('without jsdom a page gives its events, and scripts say what to install', async (t) => {
  const script = `import Module from 'node:module'
    import { launchWeb } from './__test__/support/web.js'
    const resolve = Module._resolveFilename
    Module._resolveFilename = (name, ...rest) => resolve(name === 'jsdom' ? 'absent-jsdom' : name, ...rest)
    const cleanups = []
    const { notes } = await launchWeb({ teardown: (each) => cleanups.unshift(each) }, {
      src: "${RAW}",
      rawfiles: { 'index.html': '<title>A</title><script></script>' },
      attributes: ".onPageEnd(() => this.controller.runJavaScript('1').catch((e) => note(this.controller.getTitle(), e.message)))",
    })
    console.log(notes().join())
    for (const cleanup of cleanups) await cleanup()`
  const { stdout, stderr } = await run(process.execPath, ['--input-type=module', '-e', script])
  t.regex(stdout, /^A Running .* npm install jsdom/, stderr)
})
