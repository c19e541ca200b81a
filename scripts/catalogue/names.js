// How the catalogue names a module, and refers to a declaration in one.

import path from 'node:path'

export const GLOBALS = 'globals'

/** `id` is a file's path under api/, kits/ or arkts/, without its extension. */
export const moduleName = (id) => (id.startsWith('@internal/') ? GLOBALS : id)

/** The module that an import in the file `id` means. */
export function importedModule(specifier, id) {
  const target = specifier.startsWith('.')
    ? path.posix.join(path.posix.dirname(id), specifier)
    : specifier
  return moduleName(target.replace(/^(\.\.\/)+((api|arkts|kits)\/)?/, '').replace(/\.d\.e?ts$/, ''))
}

/** `module#name.member`. `base` is a reference, or a module's name followed by `#`. */
export const within = (base, names) =>
  names.reduce((reference, name) => reference + (reference.endsWith('#') ? '' : '.') + name, base)
