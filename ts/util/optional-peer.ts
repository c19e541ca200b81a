import { createRequire } from 'node:module'

/**
 * Loads an optional peer dependency. `feature` names what needs it, as the subject of a sentence.
 * A peer that is installed but broken throws its own error, which says more than ours could.
 */
export function loadPeer<Module>(name: string, feature: string): Module {
  const require = createRequire(import.meta.url)
  try {
    require.resolve(name)
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause
    const remedy = `Install it beside ohkits: npm install ${name}`
    throw new Error(`${feature} needs the package ${name}. ${remedy}`, { cause })
  }
  return require(name) as Module
}
