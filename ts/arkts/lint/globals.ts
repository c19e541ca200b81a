/**
 * The types of the names that app code has with no import, as far as promises go. `$ui` is what a
 * rewritten struct extends and builds with; every attribute takes handlers that return nothing.
 */
export const GLOBALS = `
  declare function setTimeout(callback: Function, delay?: number, ...args: unknown[]): number
  declare function setInterval(callback: Function, delay?: number, ...args: unknown[]): number
  declare const console: Record<'debug' | 'log' | 'info' | 'warn' | 'error', (...args: unknown[]) => void>
  declare function getContext(component?: object): Context

  type Context = import('@kit.AbilityKit').common.UIAbilityContext
  type UIContext = import('../../arkui/surface/ui-context.js').UIContext
  type Callback<Data, Result = void> = (data: Data) => Result
  type VoidCallback = () => void

  type $NavPathStack = import('../../arkui/navigation/nav-path-stack.js').NavPathStack
  interface NavPathStack extends $NavPathStack {
    replaceDestination(info: object, options?: object): Promise<void>
  }
  declare const NavPathStack: new () => NavPathStack
  interface NavDestinationContext { pathStack: NavPathStack }

  type $Argument = ((...args: any[]) => void) | {} | null | undefined
  interface $Attributes {
    [name: string]: (...args: $Argument[]) => $Attributes
    onReady(handler: (context: NavDestinationContext) => void): $Attributes
  }
  declare const $ui: {
    [name: string]: any
    Struct: typeof import('../../arkui/rendering/struct.js').Struct
    put(component: any, owner: any, args: any, children?: any, attributes?: (it: $Attributes) => unknown): void
  }`
