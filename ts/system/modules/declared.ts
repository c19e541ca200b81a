// Finds what modules have declared, and loads only the `module.ts` files that are asked for.

import { requireModule } from '../../util/require-module.js'
import type { ModuleDeclaration } from './declaration.js'
import { FOLDERS_WITH } from './folders.generated.js'

/** The declaration in a folder such as `kits/PushKit/pushService`. */
export function declarationIn<Declaration = ModuleDeclaration>(folder: string): Declaration {
  const url = new URL(`../../${folder}/module.js`, import.meta.url)
  return requireModule<{ default: Declaration }>(url).default
}

/** One field of every module that has it: the system's first, and then the kits' by name. */
export function declared<Field extends keyof ModuleDeclaration>(
  field: Field,
): NonNullable<ModuleDeclaration[Field]>[] {
  return (FOLDERS_WITH[field] ?? []).map((folder) => declarationIn(folder)[field]!)
}
