import type { Device } from '../../../device/device.js'
import type { Card } from '../../../system/modules/card.js'
import type { Panel } from '../../../system/modules/declaration.js'
import { CallControls } from './controls.js'

const KINDS = ['answer', 'reject', 'hangUp', 'mute', 'unmute'] as const

function cards(device: Device): Card[] {
  const calls = device.service(CallControls).list()
  return calls.map(({ callId, userName, direction, state, isMuted }) => ({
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

async function act(
  device: Device,
  { kind, callId }: { kind: (typeof KINDS)[number]; callId: string },
): Promise<void> {
  await device.service(CallControls)[kind](callId)
}

export const panel: Panel = {
  id: 'calls',
  title: 'Calls',
  cards,
  actions: Object.fromEntries(KINDS.map((kind) => [kind, act])),
}
