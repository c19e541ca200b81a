import { currentProcess } from '../../device/current.js'
import { unbuiltName } from '../../device/unbuilt.js'
import { GLOBALS, lookUp } from '../../sdk/catalogue.js'
import type { Builtin } from '../components/builtin.js'

/** As `@kit.UIDesignKit.HdsTabs`, or a global. A package's scope ends in a slash: `@ohos/axios`. */
const isOfPlatform = (name: string) =>
  /^@\w+\./.test(name) || lookUp(`${GLOBALS}#${name}`) !== undefined

/**
 * A component from a package that has no source here is an element with no behaviour, so that the
 * page around it still shows. Undefined for anything else, the platform's own stand-ins included.
 */
export function opaqueComponent(callee: unknown): Builtin | undefined {
  const name = unbuiltName(callee)
  if (name === undefined || isOfPlatform(name)) return undefined
  currentProcess().device.unbuiltUsed.emit(name)
  return { type: name.slice(name.lastIndexOf('.') + 1), Behaviour: undefined }
}
