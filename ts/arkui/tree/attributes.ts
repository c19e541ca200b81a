import { evaluate } from './cursor.js'
import type { UiNode } from './node.js'

/** Takes a call of any name, and gives itself back for the next. */
export type Chain = Record<string, (...args: unknown[]) => Chain>

export type Styler = (chain: Chain) => unknown

/** A chain that hands each call to `record`. The properties of `own` are read as they are. */
export function chainTo(record: (name: string, args: unknown[]) => void, own: object = {}): Chain {
  const chain = new Proxy(own, {
    get: (_, name) =>
      name in own || typeof name === 'symbol'
        ? (Reflect.get(own, name) as unknown)
        : (...args: unknown[]): Chain => {
            // What `@Styles` and `@Extend` compile to.
            if (name === '$with') (args[0] as Styler)(chain)
            // `Repeat` has one of these for each kind of item.
            else record(name === 'template' ? `template:${String(args[0])}` : String(name), args)
            if (name === 'attributeModifier')
              (args[0] as { applyNormalAttribute?: Styler } | undefined)?.applyNormalAttribute?.(
                chain,
              )
            return chain
          },
  }) as Chain
  return chain
}

export function applyAttributes(node: UiNode, style: Styler): void {
  const attributes = new Map<string, unknown[]>()
  evaluate(() =>
    style(
      chainTo((name, args) =>
        attributes.set(
          name,
          args.map((arg) => node.bind(name, arg)),
        ),
      ),
    ),
  )
  node.setAttributes(attributes)
}
