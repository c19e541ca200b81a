import { createDevice } from 'ohkits/testing'

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** Monday 1 March 2027, 09:00 in Shanghai. */
export const START = Date.parse('2027-03-01T09:00+08:00')

/** A device at `START` that closes with the test. */
export async function testDevice(t, options) {
  const device = await createDevice({ now: START, timeZone: 'Asia/Shanghai', ...options })
  t.teardown(async () => device.close())
  return device
}

/** Installs an app that may notify. `permissions` leave out the `ohos.permission.` prefix. */
export async function installApp(device, { permissions = [], ...options } = {}) {
  const app = await device.install({
    bundleName: 'com.example.app',
    permissions: permissions.map((name) => `ohos.permission.${name}`),
    ...options,
  })
  device.notifications.setEnabled(app.bundleName, true)
  return app
}

/** A test body that runs as an app on a fresh device, and gets `(t, { device, app, context })`. */
export const inApp = (options, body) => async (t) => {
  const device = await testDevice(t)
  const app = await installApp(device, options)
  await app.run((context) => body(t, { device, app, context }))
}

/** The code that `call` throws or rejects with, or undefined when it succeeds. */
export async function failureCode(call) {
  try {
    await call()
  } catch (error) {
    return error.code
  }
}
