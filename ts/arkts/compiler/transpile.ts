import { pathToFileURL } from 'node:url'
import remapping from '@jridgewell/remapping'
import type * as TypeScript from 'ohos-typescript'

import type { Compiled, Target } from './compile.js'
import { compiler, parse } from './parse.js'
import { isConcurrent, isSendable, rewrite } from './rewrite.js'

/**
 * The source that another thread needs: the imports, enums and `@Sendable` declarations, and the
 * concurrent function at `position`, as the export `$task`. The rest is blanked, not removed, so
 * that positions hold.
 */
function forWorker(tree: TypeScript.SourceFile, position: number): string {
  const ts = compiler()
  const isShared = (node: TypeScript.Node) =>
    ts.isImportDeclaration(node) || ts.isEnumDeclaration(node) || isSendable(node)
  const kept: TypeScript.Node[] = tree.statements.filter(isShared)
  let name = 'undefined'
  const search = (node: TypeScript.Node): void => {
    if (node.pos === position && isConcurrent(node)) {
      kept.push(node)
      name = node.name?.text ?? name
    } else if (node.pos <= position && position < node.end) ts.forEachChild(node, search)
  }
  search(tree)
  let [source, done] = ['', 0]
  for (const { pos, end } of kept.sort((a, b) => a.pos - b.pos)) {
    source += tree.text.slice(done, pos).replace(/[^\n]/g, ' ') + tree.text.slice(pos, end)
    done = end
  }
  return `${source}\nexport const $task = ${name}`
}

export function transpile(
  file: string,
  source: string,
  { format, concurrentAt }: Target,
): Compiled {
  const ts = compiler()
  const whole = parse(file, source)
  const code = rewrite(
    concurrentAt === undefined ? whole : parse(file, forWorker(whole, concurrentAt)),
  )
  const { outputText, sourceMapText = '' } = ts.transpileModule(code.toString(), {
    fileName: /\.[cm]?js$/.test(file) ? 'module.js' : 'module.ts',
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: format === 'module' ? ts.ModuleKind.ES2022 : ts.ModuleKind.CommonJS,
      esModuleInterop: true,
      experimentalDecorators: true,
      useDefineForClassFields: false,
      removeComments: true,
      sourceMap: true,
      newLine: ts.NewLineKind.LineFeed,
    },
  })
  const rewritten = code
    .generateMap({ source: pathToFileURL(file).href, hires: 'boundary' })
    .toString()
  const { mappings } = remapping([sourceMapText, rewritten], () => null)
  return {
    code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''),
    mappings: mappings as string,
  }
}
