import type { Provided } from '../globals/provided.js'
import { buildCustom, buildInto } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { untracked } from '../state/reactive.js'
import { Behaviour } from '../components/behaviour.js'
import { NavPathInfo, NavPathStack } from './nav-path-stack.js'

const DIALOG_MODE = 1

type Builder = (name: string, param: unknown) => void

/** Adds the title, menu and tool bar that a node's attributes describe. */
function appendBars(bars: UiNode, { attributes }: UiNode): void {
  const [title] = attributes.get('title') ?? []
  if (title && !attributes.get('hideTitleBar')?.[0] && !buildCustom(bars, title)) {
    bars.appendElement('Text', [(title as { main?: unknown }).main ?? title])
  }
  for (const name of ['menus', 'toolbarConfiguration']) {
    const [items = []] = attributes.get(name) ?? []
    if (buildCustom(bars, items)) continue
    for (const { value, action } of items as { value: unknown; action: unknown }[])
      bars.appendElement('Button', [value], { onClick: action })
  }
}

function mountBars(node: UiNode): void {
  const bars = node.append('bars')
  node.effect(() => {
    node.updated.track()
    untracked(() => {
      bars.removeChildren()
      appendBars(bars, node)
    })
  })
}

class Navigation extends Behaviour {
  stack = new NavPathStack()
  readonly #pages = new Map<NavPathInfo, UiNode>()

  override mount(buildChildren: () => void): void {
    const { node } = this
    if (node.args[0] instanceof NavPathStack) this.stack = node.args[0]
    mountBars(node)
    buildChildren()
    node.effect(() => {
      const { path } = this.stack
      untracked(() => this.#follow(path))
    })
  }

  override shows(element: UiNode): boolean {
    const { path } = this.stack
    const isDialog = (info: NavPathInfo) =>
      this.#pages.get(info)?.elements()[0]?.attribute('mode') === DIALOG_MODE
    const lowestShown = path.findLastIndex((info) => !isDialog(info))
    const info = this.infoOf(element)
    return info
      ? path.indexOf(info) >= Math.max(lowestShown, 0)
      : lowestShown === -1 && !this.node.attribute('hideNavBar')
  }

  override value(): string[] {
    return this.stack.getAllPathName()
  }

  override back(): boolean {
    const top = this.stack.getPathStack().at(-1)
    if (top && this.#pages.get(top)?.elements()[0]?.fire('onBackPressed') !== true) this.stack.pop()
    return top !== undefined
  }

  /** The entry of the stack that a node was built for. */
  infoOf(node: UiNode): NavPathInfo | undefined {
    const page = node.closest((each) => each.parent === this.node)
    return [...this.#pages].find(([, each]) => each === page)?.[0]
  }

  #follow(path: readonly NavPathInfo[]): void {
    const { node } = this
    for (const [info, page] of this.#pages) {
      if (path.includes(info)) continue
      page.remove()
      this.#pages.delete(info)
    }
    for (const info of path.filter((each) => !this.#pages.has(each))) {
      const build = (node.process.app.manifest.code?.route(node.process, info.name) ??
        node.attribute('navDestination')) as Builder | undefined
      const page = node.append('destination')
      this.#pages.set(info, page)
      buildInto(page, () => build?.call(node.struct, info.name, info.param))
    }
  }
}

class NavDestination extends Behaviour {
  override mount(buildChildren: () => void): void {
    const { node } = this
    const navigation = node.closest((each) => each.behaviour instanceof Navigation)?.behaviour as
      Navigation | undefined
    node.fire('onWillAppear')
    node.fire('onReady', { pathInfo: navigation?.infoOf(node), pathStack: navigation?.stack })
    mountBars(node)
    buildChildren()
    let wasShown = false
    const report = (isShown: boolean) => {
      if (isShown !== wasShown)
        for (const event of isShown ? ['onWillShow', 'onShown'] : ['onWillHide', 'onHidden'])
          node.fire(event)
      wasShown = isShown
    }
    node.soon(() => node.effect(() => report(node.isShown)))
    node.onDispose(() => {
      report(false)
      node.fire('onWillDisappear')
    })
  }
}

export const NAVIGATION_GLOBALS: Provided = {
  components: { NavDestination, Navigation },
  classes: { NavPathInfo, NavPathStack },
}
