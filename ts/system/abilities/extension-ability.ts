import type { ExtensionContext } from '../context/extension-context.js'

/** The base of every kind of extension ability. */
export class ExtensionAbility<Own extends ExtensionContext = ExtensionContext> {
  context!: Own
}
