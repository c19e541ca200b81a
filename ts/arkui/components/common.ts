import { buildCustom } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { untracked } from '../state/reactive.js'

/** The attributes that open something over the page while their first argument is true. */
const POPUPS = { bindSheet: 'Sheet', bindContentCover: 'ContentCover', bindPopup: 'Popup' }

function mountPopup(node: UiNode, attribute: string, type: string): void {
  let overlay: UiNode | undefined
  const close = () => {
    overlay?.surface.closeOverlay(overlay)
    overlay = undefined
  }
  const open = (content: unknown, options: Record<string, unknown>) => {
    const dismiss = () => {
      close()
      node.writeBack(attribute, false)
    }
    overlay = node.surface.openOverlay(type, {
      struct: node.struct,
      dismiss,
      isModal: attribute !== 'bindPopup',
    })
    if (!buildCustom(overlay, content))
      overlay.appendElement('Text', [(content as { message?: unknown }).message])
    overlay.onDispose(() => node.call(options.onDisappear))
    node.call(options.onAppear)
  }
  node.onDispose(close)
  node.effect(() => {
    node.updated.track()
    const [isOpen, content, options = {}] = node.attributes.get(attribute) ?? []
    if (Boolean(isOpen) !== Boolean(overlay))
      untracked(() => (isOpen ? open(content, options as Record<string, unknown>) : close()))
  })
}

/** Opens the menu that `bindMenu` or `bindContextMenu` gives a node. */
export function openMenu(node: UiNode, content: unknown): void {
  const menu = node.surface.openOverlay('Menu', { struct: node.struct, closesOnClick: true })
  if (buildCustom(menu, content)) return
  for (const { value, action } of content as { value: unknown; action: unknown }[])
    menu.appendElement('Button', [value], { onClick: action })
}

/** What the attributes that every component has do when it is first built. */
export function mountCommon(node: UiNode): void {
  const { attributes } = node
  if (attributes.size === 0) return
  for (const event of ['onAttach', 'onAppear', 'onReady']) {
    // A destination's `onReady` has a context, which its own behaviour gives it.
    if (attributes.has(event) && !(event === 'onReady' && node.type === 'NavDestination'))
      node.soon(() => node.fire(event))
  }
  for (const [attribute, type] of Object.entries(POPUPS))
    if (attributes.has(attribute)) mountPopup(node, attribute, type)
  if (typeof node.attribute('overlay') === 'function')
    buildCustom(node.append('overlay'), node.attribute('overlay'))
  if (!attributes.has('onVisibleAreaChange')) return
  let wasShown = false
  node.effect(() => {
    const { isShown } = node
    if (isShown !== wasShown)
      node.soon(() =>
        node.call(node.attributes.get('onVisibleAreaChange')?.[1], isShown, Number(isShown)),
      )
    wasShown = isShown
  })
}
