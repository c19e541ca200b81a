import { mkdir } from 'node:fs/promises'
import path from 'node:path'
import type { Command } from 'commander'

import { DEFAULT_TIME_ZONE } from '../device/model.js'
import type { Exploration, WalkOptions } from '../testing/explore/walk.js'
import { printLine } from '../util/terminal.js'
import { wholeNumber } from './arguments.js'
import { addDeviceFlags, configFor, type DeviceFlags } from './device-flags.js'
import { withOutput } from './output-file.js'

/** With the host's time, a seed would not give the same walk tomorrow. */
const DEFAULT_START = '2026-01-05T08:00'

interface ExploreOptions extends DeviceFlags, WalkOptions {
  json?: string
}

async function exploreProject(dir: string, options: ExploreOptions): Promise<Exploration> {
  const { createDevice } = await import('../testing/index.js')
  const { applyGrants, deviceOptionsOf } = await import('../testing/device-config.js')
  const { explore } = await import('../testing/explore/walk.js')
  const { product, buildMode } = options
  const config = { now: DEFAULT_START, ...(await configFor(dir, options)) }
  const device = await createDevice(deviceOptionsOf(config, DEFAULT_TIME_ZONE))
  try {
    for (const other of options.with ?? []) await device.install(other)
    const app = await device.install(dir, { product, buildMode })
    applyGrants(app.installed, config)
    return await explore(device, app, options)
  } finally {
    await device.close()
  }
}

async function exploreAndReport(dir: string, options: ExploreOptions): Promise<void> {
  const { toJson, toText } = await import('../testing/explore/report.js')
  const exploration = await exploreProject(dir, options)
  printLine(toText(exploration))
  if (options.json) {
    await mkdir(path.dirname(options.json), { recursive: true })
    await withOutput(options.json, async (file) => file.writeFile(toJson(exploration)))
  }
  if (exploration.findings.some(({ kind }) => kind === 'crash')) process.exitCode = 1
}

export function defineExplore(program: Command): void {
  addDeviceFlags(program.command('explore'))
    .description("work through an app's screens on a virtual device, and report what crashes")
    .argument('[dir]', 'the project', '.')
    .option('--seed <number>', 'the same seed gives the same walk', wholeNumber(0, 2 ** 32 - 1), 1)
    .option('--steps <count>', 'how many actions to take', wholeNumber(1, 100_000), 100)
    .option('--json <file>', 'write a JSON report')
    .action(exploreAndReport)
}
