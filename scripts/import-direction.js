import path from 'node:path'

const SOURCE_ROOT = path.join(import.meta.dirname, '..', 'ts')

const folderOf = (file) => path.relative(SOURCE_ROOT, file).split(path.sep)[0]

/** An ESLint rule: given layers of folders, top first, imports may only point down. */
export const importDirection = {
  meta: {
    type: 'problem',
    schema: [{ type: 'array' }],
    messages: { direction: '{{from}}/ may not import {{to}}/: imports point down the layers.' },
  },
  create(context) {
    const [layers] = context.options
    const depthOf = (folder) => layers.findIndex((layer) => layer.includes(folder))
    const from = folderOf(context.filename)

    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return
      const to = folderOf(path.resolve(path.dirname(context.filename), source.value))
      if (to !== from && depthOf(to) <= depthOf(from)) {
        context.report({ node: source, messageId: 'direction', data: { from, to } })
      }
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
}
