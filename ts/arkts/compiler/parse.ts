import type * as TypeScript from 'ohos-typescript'

import { COMPONENT_NAMES } from '../../arkui/components/names.js'
import { lazy } from '../../util/lazy.js'
import { loadPeer } from '../../util/optional-peer.js'
import { lineAt, ProjectError } from '../project/config-file.js'

export const compiler = lazy(() =>
  loadPeer<typeof TypeScript>('ohos-typescript', 'Loading a HarmonyOS project'),
)

const ETS_OPTIONS = {
  render: { method: ['build', 'pageTransition'], decorator: ['Builder', 'LocalBuilder'] },
  components: COMPONENT_NAMES.filter(
    (name) => !['ForEach', 'LazyForEach', 'Repeat'].includes(name),
  ),
  libs: [],
  extend: {
    decorator: ['Extend', 'AnimatableExtend'],
    components: COMPONENT_NAMES.map((name) => ({
      name,
      type: `${name}Attribute`,
      instance: `${name}Instance`,
    })),
  },
  styles: {
    decorator: 'Styles',
    component: { name: 'Common', type: 'T', instance: 'CommonInstance' },
    property: 'stateStyles',
  },
  concurrent: { decorator: 'Concurrent' },
  customComponent: 'CustomComponent',
  propertyDecorators: [],
  emitDecorators: [],
  syntaxComponents: {
    paramsUICallback: ['ForEach', 'LazyForEach'],
    attrUICallback: [{ name: 'Repeat', attributes: ['each', 'template'] }],
  },
}

/** Parses a file, and throws its first syntax error. */
export function parse(file: string, source: string): TypeScript.SourceFile {
  const ts = compiler()
  const kind = file.endsWith('.ets')
    ? ts.ScriptKind.ETS
    : file.endsWith('.ts')
      ? ts.ScriptKind.TS
      : ts.ScriptKind.JS
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true, kind, {
    ets: ETS_OPTIONS,
  })
  const [problem] = (tree as unknown as { parseDiagnostics: TypeScript.DiagnosticWithLocation[] })
    .parseDiagnostics
  if (problem)
    throw new ProjectError(
      file,
      lineAt(source, problem.start),
      ts.flattenDiagnosticMessageText(problem.messageText, ' '),
    )
  return tree
}

export interface Decoration {
  node: TypeScript.Decorator
  name: string
  /** The source of its arguments. */
  args: string
}

/** Also those on functions, where TypeScript itself allows none. */
export function decorationsOf(node: TypeScript.Node): Decoration[] {
  const ts = compiler()
  const { illegalDecorators = [], modifiers = [] } = node as {
    illegalDecorators?: TypeScript.Node[]
    modifiers?: TypeScript.Node[]
  }
  return [...illegalDecorators, ...modifiers].filter(ts.isDecorator).map((decorator) => {
    const { expression } = decorator
    const isCall = ts.isCallExpression(expression)
    const args = isCall ? expression.arguments.map((argument) => argument.getText()).join(', ') : ''
    return { node: decorator, name: (isCall ? expression.expression : expression).getText(), args }
  })
}

/** The parser makes up nodes that are not in the source, such as a struct's constructor. */
export const isVirtual = (node: TypeScript.Node): boolean =>
  (node as { virtual?: boolean }).virtual === true
