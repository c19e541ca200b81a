import { formatLogEntry } from '../device/log.js'
import { Screen } from '../system/screen/screen.js'
import { WindowManager } from '../system/windows/manager.js'
import type { TestDevice } from '../testing/index.js'
import type { Action, Card, Snapshot } from './page/protocol.js'
import type { Views } from './view.js'

const LOG_LINES = 200

const timeOf = ({ timeZone }: TestDevice, time: number) =>
  new Date(time).toLocaleString('sv', { timeZone })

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

async function timelineOf(device: TestDevice): Promise<Card[]> {
  const reminders = (await device.reminders.list()).map(
    ({ id, dueAt, isSnoozed, request }): Card => ({
      title: request.title || `Reminder ${id}`,
      detail: `${isSnoozed ? 'Snoozed until' : 'Rings at'} ${timeOf(device, dueAt)}`,
      buttons: [],
    }),
  )
  const works = device.work.list().map(({ workId, abilityName, isRunning, unmet }): Card => ({
    title: `Work ${workId} (${abilityName})`,
    detail: isRunning ? 'Running' : `Waiting: ${unmet.map(({ message }) => message).join(' ')}`,
    buttons: [],
  }))
  return [...reminders, ...works]
}

function notificationsOf({ notifications }: TestDevice): Card[] {
  return notifications
    .list()
    .reverse()
    .map((posted) => {
      const { bundleName, id, title, text, buttons } = notifications.details(posted)
      const own = buttons.map((button): [string, Action] => [
        button,
        { kind: 'press', bundleName, id, button },
      ])
      return {
        title,
        detail: text,
        buttons: [
          ...own,
          ['Open', { kind: 'tap', bundleName, id }],
          ['Dismiss', { kind: 'dismiss', bundleName, id }],
        ],
      }
    })
}

function callsOf({ calls }: TestDevice): Card[] {
  return calls.list().map(({ callId, userName, direction, state, isMuted }) => ({
    title: userName,
    detail: `${direction}, ${state}`,
    buttons:
      state === 'ringing'
        ? [
            ['Answer', { kind: 'answer', callId }],
            ['Reject', { kind: 'reject', callId }],
          ]
        : [
            isMuted ? ['Unmute', { kind: 'unmute', callId }] : ['Mute', { kind: 'mute', callId }],
            ['Hang up', { kind: 'hangUp', callId }],
          ],
  }))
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
  return {
    screen: screenOf(device, views),
    time: timeOf(device, device.clock.now()),
    conditions: { ...device.battery.get(), network: device.network.get() },
    lists: {
      apps: appsOf(device),
      dialogs,
      calls: callsOf(device),
      notifications: notificationsOf(device),
      timeline: await timelineOf(device),
    },
    log: device.log.entries().slice(-LOG_LINES).map(formatLogEntry),
  }
}
