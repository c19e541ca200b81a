import path from 'node:path'

const SOURCE_ROOT = path.join(import.meta.dirname, '..', '..', 'ts')
/** The alias in package.json's `imports`. */
const KITS_ALIAS = '#kits/'

/** A file's folders and name, from ts/ down. */
export const segmentsOf = (file) => path.relative(SOURCE_ROOT, file).split(path.sep)

/** The source file that a specifier names, or undefined for a package. */
export function resolveImport(importer, specifier) {
  const source = specifier.replace(/\.js$/, '.ts')
  if (source.startsWith('.')) return path.resolve(path.dirname(importer), source)
  if (source.startsWith(KITS_ALIAS)) return path.join(SOURCE_ROOT, source.slice(1))
  return undefined
}

/** A rule's listeners, which call `check` for every import of our own files, types and lazy ones included. */
export function onEachImport(context, check) {
  function visit({ source }) {
    if (typeof source?.value !== 'string') return
    const file = resolveImport(context.filename, source.value)
    if (file) check(file, source)
  }

  return {
    ImportDeclaration: visit,
    ImportExpression: visit,
    ExportAllDeclaration: visit,
    ExportNamedDeclaration: visit,
    TSImportType: visit,
  }
}
