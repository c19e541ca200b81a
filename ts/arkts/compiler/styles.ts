import type * as TypeScript from 'ohos-typescript'

import { decorationsOf } from './nodes.js'
import { compiler } from './parse.js'

export const STYLES = ['Styles', 'Extend', 'AnimatableExtend']

/** A `@Styles` or `@Extend` function, which is called like an attribute. */
export interface Style {
  node: TypeScript.Node
  name: string
  /** The one component that an `@Extend` is for. */
  component: string | undefined
  /** What the compiled code calls. */
  callee: string
}

export function stylesAmong(nodes: readonly TypeScript.Node[]): Style[] {
  const found = nodes.flatMap((node) => {
    const mark = decorationsOf(node).find(({ name }) => STYLES.includes(name))
    const name = mark && (node as TypeScript.NamedDeclaration).name?.getText()
    return name ? [{ node, name, component: mark.args || undefined }] : []
  })
  return found.map((style) => {
    const { node, name, component } = style
    if (compiler().isMethodDeclaration(node)) return { ...style, callee: `this.${name}` }
    // Several components may each have an extension of one name.
    const isShared = found.some((other) => other !== style && other.name === name)
    return { ...style, callee: isShared && component ? `${name}$${component}` : name }
  })
}

export function findStyle(
  styles: readonly Style[],
  name: string,
  component: string | undefined,
): Style | undefined {
  const named = styles.filter((style) => style.name === name)
  return (
    named.find((style) => style.component === component) ??
    named.find((style) => style.component === undefined)
  )
}
