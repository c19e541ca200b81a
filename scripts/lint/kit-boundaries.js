import { onEachImport, segmentsOf } from './imports.js'

/** The kit that a file is in, and whether the file is the index of one of its modules. */
function placeOf(file) {
  const [layer, kit, ...within] = segmentsOf(file)
  if (layer !== 'kits' || within.length === 0) return undefined
  return { kit, isModuleIndex: within.length > 1 && within.at(-1) === 'index.ts' }
}

/** An ESLint rule: of another kit, a kit imports only a module's index.ts. */
export const kitBoundaries = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      inner:
        "{{from}} may import only a module's index.ts from {{to}}. Move what both need to system/.",
    },
  },
  create(context) {
    const from = placeOf(context.filename)
    if (from === undefined) return {}

    return onEachImport(context, (file, node) => {
      const to = placeOf(file)
      if (to && to.kit !== from.kit && !to.isModuleIndex) {
        context.report({ node, messageId: 'inner', data: { from: from.kit, to: to.kit } })
      }
    })
  },
}
