import type { Panel } from '../../../system/modules/declaration.js'
import { TIMELINE } from '../timeline.js'
import { WorkControls } from './controls.js'

export const panel: Panel = {
  ...TIMELINE,
  cards(device) {
    const works = device.service(WorkControls).list()
    return works.map(({ workId, abilityName, isRunning, unmet }) => ({
      title: `Work ${workId} (${abilityName})`,
      detail: isRunning ? 'Running' : `Waiting: ${unmet.map(({ message }) => message).join(' ')}`,
      buttons: [],
    }))
  },
}
