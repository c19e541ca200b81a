import MagicString from 'magic-string'
import type * as TypeScript from 'ohos-typescript'

import { declaredNames, modifierOf } from './nodes.js'
import { compiler } from './parse.js'

export const isDeclarationFile = (file: string): boolean => /\.d\.e?ts$/.test(file)

/**
 * Rewrites a declaration file as a module that can be loaded. Its enums have their values, and it
 * passes on what it exports from elsewhere. Its classes, functions and variables are undefined.
 */
export function rewriteDeclarations(tree: TypeScript.SourceFile): MagicString {
  const ts = compiler()
  const { DeclareKeyword, DefaultKeyword, ExportKeyword } = ts.SyntaxKind
  const code = new MagicString(tree.text)

  function keep(node: TypeScript.Statement): void {
    const ambient = modifierOf(node, DeclareKeyword)
    if (ambient) code.update(ambient.getStart(), ambient.end, '')
    // Everything in a declared namespace is exported, whether or not it says so.
    if (node.parent !== tree && !modifierOf(node, ExportKeyword))
      code.appendRight(node.getStart(), 'export ')
  }

  function withoutValue(node: TypeScript.Statement): string {
    const names = node.parent === tree ? declaredNames(node).join(', ') : ''
    if (names === '') return ''
    if (modifierOf(node, DefaultKeyword)) return `var ${names};`
    return `${modifierOf(node, ExportKeyword) ? 'export ' : ''}var ${names};`
  }

  function namespace({ body }: TypeScript.ModuleDeclaration): void {
    if (body && ts.isModuleBlock(body)) body.statements.forEach(statement)
    else if (body && ts.isModuleDeclaration(body)) namespace(body)
  }

  function statement(node: TypeScript.Statement): void {
    const isLink =
      ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isExportAssignment(node)
    const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
    if (node.parent === tree && (isLink || isType)) return
    if (ts.isEnumDeclaration(node)) return keep(node)
    if (!ts.isModuleDeclaration(node)) {
      code.update(node.getStart(), node.end, withoutValue(node))
      return
    }
    // `declare module 'name'` and `declare global` describe what is elsewhere.
    if (ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation) return
    keep(node)
    namespace(node)
  }

  tree.statements.forEach(statement)
  return code
}
