import { currentProcess } from '../../../device/current.js'
import type { LogEntry } from '../../../device/log.js'
import { getAbilityDelegator } from '../abilityDelegatorRegistry/index.js'
import { Declarations, testChannel } from './suite.js'

/** What `clearLog` has hidden. The device keeps it, to explain failures with. */
class ClearedLog {
  readonly entries = new WeakSet<LogEntry>()
}

function logAndCleared() {
  const { device } = currentProcess()
  return { entries: device.log.entries(), cleared: device.service(ClearedLog).entries }
}

const announce = (event: string) => (tag: string) =>
  getAbilityDelegator().printSync(`OHOS_REPORT_${event}: ${JSON.stringify(tag)}`)

export const SysTestKit = {
  getDescribeName: (): string => currentProcess().local(Declarations).current.name,
  getItName: (): string => testChannel().running?.name ?? '',
  getItAttribute: (): number | undefined => testChannel().running?.attributes,
  actionStart: announce('ACTIONSTART'),
  actionEnd: announce('ACTIONEND'),

  /** Whether the log has the text, in either case. */
  async existKeyword(keyword: string, _timeoutSeconds?: number): Promise<boolean> {
    const { entries, cleared } = logAndCleared()
    const hasKeyword = ({ tag, message }: LogEntry) =>
      `${tag}: ${message}`.toLowerCase().includes(keyword.toLowerCase())
    return Promise.resolve(entries.some((entry) => !cleared.has(entry) && hasKeyword(entry)))
  },

  async clearLog(): Promise<boolean> {
    const { entries, cleared } = logAndCleared()
    for (const entry of entries) cleared.add(entry)
    return Promise.resolve(true)
  },
}
