import { currentProcess } from '../device/current.js'
import { isPlatformStandIn } from '../device/stand-ins.js'
import { unbuiltName } from '../device/unbuilt.js'
import type { Builtin } from './components/table.js'

/**
 * A component from a package that has no source here is an element with no behaviour, so that the
 * page around it still shows. Undefined for anything else, the platform's own stand-ins included.
 */
export function opaqueComponent(callee: unknown): Builtin | undefined {
  const name = unbuiltName(callee)
  if (name === undefined || isPlatformStandIn(callee)) return undefined
  currentProcess().device.unbuiltUsed.emit(name)
  return { type: name.slice(name.lastIndexOf('.') + 1), Behaviour: undefined }
}
