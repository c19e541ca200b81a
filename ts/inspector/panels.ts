// The lists that modules add to the page, and what their buttons do.

import type { Device } from '../device/device.js'
import { declared } from '../system/modules/declared.js'
import type { Card, CardAction, Snapshot } from './page/protocol.js'

export async function panelsOf(device: Device): Promise<Pick<Snapshot, 'titles' | 'lists'>> {
  const titles: Record<string, string> = {}
  const lists: Record<string, Card[]> = {}
  for (const panel of declared('panel')) {
    titles[panel.id] = panel.title
    lists[panel.id] = [...(lists[panel.id] ?? []), ...(await panel.cards(device))]
  }
  return { titles, lists }
}

export async function performOnPanel(device: Device, action: CardAction): Promise<void> {
  const [match, rival] = declared('panel')
    .flatMap(({ actions = {} }) => Object.entries(actions))
    .filter(([kind]) => kind === action.kind)
  if (!match) throw new Error('There is no such action.')
  if (rival) throw new Error(`Two panels have the action "${action.kind}".`)
  const [, perform] = match
  await perform(device, action as never)
}
