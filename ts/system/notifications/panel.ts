import type { Device } from '../../device/device.js'
import type { Card } from '../modules/card.js'
import type { Panel } from '../modules/declaration.js'
import { NotificationControls } from './controls.js'

interface Target {
  bundleName: string
  id: number
}

const controlsOf = (device: Device) => device.service(NotificationControls)

function cards(device: Device): Card[] {
  const notifications = controlsOf(device)
  return notifications
    .list()
    .reverse()
    .map((posted) => {
      const { bundleName, id, title, text, buttons } = notifications.details(posted)
      const own: Card['buttons'] = buttons.map((button) => [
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

export const panel: Panel = {
  id: 'notifications',
  title: 'Notifications',
  cards,
  actions: {
    tap: async (device, target: Target) => controlsOf(device).tap(target),
    dismiss: async (device, target: Target) => controlsOf(device).dismiss(target),
    press: async (device, target: Target & { button: string }) =>
      controlsOf(device).press(target, target.button),
  },
}
