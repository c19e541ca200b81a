import { readText } from '../arkts/project/config-file.js'
import { findImport, resolveImport } from '../arkts/resolve.js'
import { isCommonJsPackageFile } from './commonjs.js'
import { generatedUrl } from './generated-source.js'

/** ArkTS, or the TypeScript and JavaScript among a HarmonyOS module's sources. */
export function isAppSource(file: string): boolean {
  return /\.ets$|[\\/](src[\\/](main|ohosTest)[\\/](ets|js)|oh_modules)[\\/].*\.[jt]s$/.test(file)
}

/** The file or generated URL that an import means, where it is app code's own or leads to app code. */
export function findForImporter(specifier: string, importer: string): string | undefined {
  if (/^(node:|file:|ohkits(\/|$)|\/)/.test(specifier)) return undefined
  if (isAppSource(importer)) {
    const resolved = resolveImport(specifier, importer)
    if (typeof resolved === 'string' && !isCommonJsPackageFile(resolved)) return resolved
    return generatedUrl(
      typeof resolved === 'string' ? { kind: 'commonjs', file: resolved } : resolved,
      importedNames(readText(importer), specifier),
    )
  }
  const found = specifier.startsWith('.') ? findImport(specifier, importer) : undefined
  return found && isAppSource(found) ? found : undefined
}

/** The names that a source imports from a module, as far as its `import { ... }` says. */
export function importedNames(source: string, specifier: string): string[] {
  const lists = [
    ...source.matchAll(/\b(?:import|export)\s[^;'"{]*\{([^}]*)\}\s*from\s*['"]([^'"]+)['"]/g),
  ].filter((match) => match[2] === specifier)
  const names = lists.flatMap(([, list = '']) =>
    list.split(',').map((item) => /^\s*(?:type\s+)?([\w$]+)/.exec(item)?.[1]),
  )
  return [...new Set(names.filter((name) => name !== undefined && name !== 'default') as string[])]
}
