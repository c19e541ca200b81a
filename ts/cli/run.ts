import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import type { Command } from 'commander'

import { formatLogEntry, isSystemWarning } from '../device/log.js'
import type { TestApp, TestDevice } from '../testing/index.js'
import { printError, printLine } from '../util/terminal.js'
import { hostTimeZone } from '../util/time-zone.js'
import { wholeNumber } from './arguments.js'
import { addDeviceFlags, configFor, type DeviceFlags } from './device-flags.js'

const TICK_MS = 25

interface RunOptions extends DeviceFlags {
  inspect?: number | true
  push?: number | true
  dataDir?: string
  for?: number
}

const portOf = (option: number | true) => (option === true ? 0 : option)

function reportCrash(error: unknown): void {
  printError(`The app threw: ${inspect(error)}`)
  process.exitCode = 1
}

function streamLog(device: TestDevice): void {
  const warnings = new Set<string>()
  device.log.subscribe((entry) => {
    if (isSystemWarning(entry)) {
      if (warnings.has(entry.message)) return
      warnings.add(entry.message)
    }
    printLine(formatLogEntry(entry))
  })
}

function streamEvents(device: TestDevice, answersDialogs: boolean): void {
  streamLog(device)
  device.notifications.subscribe(({ postedAt, bundleName, title, text }) =>
    printLine(`${new Date(postedAt).toISOString()} notification ${bundleName}: ${title}: ${text}`),
  )
  device.dialogs.subscribe(({ title, buttons }) => {
    const allow = answersDialogs && buttons.find((button) => button === '允许')
    printLine(`dialog: ${title}${allow ? ` (answered ${allow})` : ''}`)
    if (allow) void device.dialogs.answer(allow)
  })
  device.onCrash(reportCrash)
  device.system.rejected.add(() => (process.exitCode = 1))
}

async function launch(device: TestDevice, app: TestApp): Promise<void> {
  const reported = new Set<unknown>()
  const stop = device.onCrash((error) => reported.add(error))
  try {
    await app.launch()
  } catch (error) {
    // An ability that throws as it loads only fails the launch, and its stack would be lost.
    if (!reported.has(error)) reportCrash(error)
    throw error
  } finally {
    stop()
  }
}

/** Lets the device's time pass at the real rate. It is still virtual, so the inspector can skip ahead. */
async function keepTime(device: TestDevice, stop: AbortSignal): Promise<void> {
  for (let last = performance.now(); !stop.aborted;) {
    await sleep(TICK_MS)
    const elapsed = Math.floor(performance.now() - last)
    last += elapsed
    await device.clock.advance(elapsed)
  }
}

async function run(dir: string, options: RunOptions): Promise<void> {
  const { createDevice } = await import('../testing/index.js')
  const { applyGrants, deviceOptionsOf } = await import('../testing/device-config.js')
  const { toUnbuiltList } = await import('../testing/runner/reports.js')
  const { serveInspector } = await import('../inspector/server.js')
  const config = await configFor(dir, options)
  const device = await createDevice({
    ...deviceOptionsOf(config, hostTimeZone()),
    dataDir: options.dataDir,
  })
  const stop = new AbortController()
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort())
  try {
    streamEvents(device, options.inspect === undefined)
    for (const other of options.with ?? []) await device.install(other)
    const app = await device.install(dir, {
      product: options.product,
      buildMode: options.buildMode,
    })
    applyGrants(app.installed, config)
    if (options.push !== undefined) {
      const { url, token } = await device.push.listen({
        port: portOf(options.push),
        token: process.env.OHKITS_PUSH_TOKEN,
        key: process.env.OHKITS_PUSH_KEY,
      })
      printLine(`Push endpoint: ${url}\nAuthorization: Bearer ${token}`)
    }
    await launch(device, app)
    if (options.inspect !== undefined)
      printLine(`Inspector: ${await serveInspector(device, portOf(options.inspect))}`)
    printLine(`${app.bundleName} is running.`)
    if (options.for !== undefined) setTimeout(() => stop.abort(), options.for).unref()
    await keepTime(device, stop.signal)
  } finally {
    if (device.unbuilt().length > 0) printLine(toUnbuiltList(device.unbuilt()))
    await device.close()
  }
}

export function defineRun(program: Command): void {
  const port = wholeNumber(0, 65535)
  addDeviceFlags(program.command('run'))
    .description(
      'launch a HarmonyOS project on a virtual device, and print its log and notifications',
    )
    .argument('[dir]', 'the project', '.')
    .option('--inspect [port]', 'serve a page that shows and controls the device', port)
    .option(
      '--push [port]',
      'serve the push endpoint, with the token in OHKITS_PUSH_TOKEN or a new one',
      port,
    )
    .option('--data-dir <dir>', "keep the device's data here, from one run to the next")
    .option('--for <ms>', 'stop after this long, and not at Ctrl+C', wholeNumber(0, 2 ** 31 - 1))
    .action(run)
}
