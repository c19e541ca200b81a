import { onEachImport, segmentsOf } from './imports.js'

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
    const [from] = segmentsOf(context.filename)

    return onEachImport(context, (file, node) => {
      const [to] = segmentsOf(file)
      if (to !== from && depthOf(to) <= depthOf(from)) {
        context.report({ node, messageId: 'direction', data: { from, to } })
      }
    })
  },
}
