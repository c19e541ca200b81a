import { formatLogEntry } from '../device/log.js'
import { Screen } from '../system/screen/screen.js'
import { WindowManager } from '../system/windows/manager.js'
import type { TestDevice } from '../testing/index.js'
import { formatLocalTime } from '../util/time-zone.js'
import type { Card, Snapshot } from './page/protocol.js'
import { panelsOf } from './panels.js'
import type { Views } from './view.js'

const LOG_LINES = 200

function screenOf({ system }: TestDevice, views: Views): Snapshot['screen'] {
  const { width, height, density } = system.service(WindowManager).screen
  const windows = system.service(Screen).panes.map(({ process, name, rect, surface }) => ({
    title: `${name} of ${process.app.bundleName}`,
    rect: {
      left: rect.left / density,
      top: rect.top / density,
      width: rect.width / density,
      height: rect.height / density,
    },
    layers: surface.roots.map((root) => views.of(root)),
  }))
  return { width: width / density, height: height / density, windows }
}

function appsOf({ system }: TestDevice): Card[] {
  return [...system.apps.values()].map(({ bundleName, isForeground, running }) => ({
    title: bundleName,
    detail: isForeground ? 'Foreground' : running ? 'Background' : 'Not running',
    buttons: [
      isForeground
        ? ['Home', { kind: 'home', bundleName }]
        : ['Launch', { kind: 'launch', bundleName }],
      ['Kill', { kind: 'kill', bundleName }],
    ],
  }))
}

export async function snapshotOf(device: TestDevice, views: Views): Promise<Snapshot> {
  const dialogs = device.dialogs.list().map(({ title, text, buttons }): Card => ({
    title,
    detail: text,
    buttons: buttons.map((button) => [button, { kind: 'dialog', button }]),
  }))
  const { titles, lists } = await panelsOf(device.system)
  return {
    screen: screenOf(device, views),
    time: formatLocalTime(device.clock.now(), device.timeZone),
    conditions: { ...device.battery.get(), network: device.network.get() },
    titles,
    lists: { apps: appsOf(device), dialogs, ...lists },
    log: device.log.entries().slice(-LOG_LINES).map(formatLogEntry),
  }
}
