import type { ResolveHook } from 'node:module'

import { isPlatformName, platformModuleUrl } from '../kits/modules.js'

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  if (!isPlatformName(specifier)) return nextResolve(specifier, context)
  const url = platformModuleUrl(specifier)
  if (url === undefined) throw new Error(`ohkits does not provide ${specifier}.`)
  return nextResolve(url.href, context)
}
