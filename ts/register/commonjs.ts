// Node would look for a CommonJS package's own imports in node_modules, so those in oh_modules load here.

import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import * as v from 'valibot'

import { readConfig, readText } from '../arkts/project/config-file.js'
import { findImport } from '../arkts/resolve.js'

export interface CommonJsModule {
  kind: 'commonjs'
  file: string
}

const modules = new Map<string, { exports: unknown }>()

const bodyOf = (file: string) =>
  compileFunction(readText(file), ['exports', 'require', 'module'], { filename: file })

/** As Node tells: a file with `import` or `export` statements is no function body. */
export function isCommonJsPackageFile(file: string): boolean {
  if (!/[\\/]oh_modules[\\/].*\.c?js$/.test(file)) return false
  try {
    return Boolean(bodyOf(file))
  } catch (error) {
    if (error instanceof SyntaxError) return false
    throw error
  }
}

export function loadCommonJs(file: string): unknown {
  if (file.endsWith('.json')) return readConfig(file, v.unknown())
  if (!modules.has(file)) {
    const module = { exports: {} }
    modules.set(file, module)
    const require = (specifier: string): unknown => {
      const found = findImport(specifier, file)
      return found ? loadCommonJs(found) : createRequire(file)(specifier)
    }
    bodyOf(file).call(module.exports, module.exports, require, module)
  }
  return modules.get(file)!.exports
}
