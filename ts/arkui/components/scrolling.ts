import type { Provided } from '../globals/provided.js'
import { buildCustom } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { Cell } from '../state/reactive.js'
import { Behaviour, Control, Controller, type Direction } from './behaviour.js'

const REFRESH = { inactive: 0, drag: 1, overDrag: 2, refresh: 3, done: 4 }
const START_EDGES = [0, 4]

export interface ScrollPosition {
  /** The item at the top. */
  index: number
  indexInGroup?: number
  xOffset: number
  yOffset: number
}

/** With no layout, every item counts as visible, and scrolling only records where it went. */
class Scrollable extends Behaviour {
  position: ScrollPosition = { index: 0, xOffset: 0, yOffset: 0 }

  override update(): void {
    const scroller = this.node.options.scroller ?? this.node.args[0]
    if (scroller instanceof Scroller) scroller.attach(this)
  }

  override mount(buildChildren: () => void): void {
    this.position.index = Number(this.node.options.initialIndex ?? 0)
    buildChildren()
  }

  override value(): ScrollPosition {
    return { ...this.position }
  }

  override enter(index: unknown): void {
    this.toItem(Number(index))
  }

  override swipe(direction: Direction): void {
    if (direction === 'down')
      this.node.closest((node) => node.type === 'Refresh')?.behaviour?.swipe?.(direction)
    this.toEdge(direction === 'down' || direction === 'right')
  }

  get lastIndex(): number {
    return this.node.elements().length - 1
  }

  toEdge(isStart: boolean): void {
    this.toItem(isStart ? 0 : this.lastIndex)
  }

  /** An index that is out of range changes nothing, as on the platform. */
  toItem(index: number, indexInGroup?: number): void {
    const { node, lastIndex } = this
    const item = node.elements()[index]
    const inGroup = () =>
      item?.elements().filter(({ type }) => type === 'ListItem')[indexInGroup ?? 0]
    if (item === undefined || (indexInGroup !== undefined && !inGroup())) return
    const { xOffset, yOffset } = this.position
    this.position = { index, xOffset, yOffset, ...(indexInGroup !== undefined && { indexInGroup }) }
    node.fire('onScrollIndex', index, lastIndex, Math.floor((index + lastIndex) / 2))
    if (index === 0) node.fire('onReachStart')
    if (index === lastIndex) node.fire('onReachEnd')
    node.fire('onScrollStop')
  }
}

class Scroller extends Controller<Scrollable> {
  scrollToIndex(index: number): void {
    this.target?.toItem(index)
  }

  scrollToItemInGroup(index: number, indexInGroup: number): void {
    this.target?.toItem(index, indexInGroup)
  }

  scrollEdge(edge: number): void {
    this.target?.toEdge(START_EDGES.includes(edge))
  }

  scrollTo({ xOffset, yOffset }: Record<string, string | number>): void {
    if (this.target)
      Object.assign(this.target.position, {
        xOffset: parseFloat(String(xOffset)),
        yOffset: parseFloat(String(yOffset)),
      })
  }

  scrollBy(dx: number, dy: number): void {
    const { xOffset, yOffset } = this.currentOffset()
    this.scrollTo({ xOffset: xOffset + dx, yOffset: yOffset + dy })
  }

  currentOffset(): Pick<ScrollPosition, 'xOffset' | 'yOffset'> {
    const { xOffset = 0, yOffset = 0 } = this.target?.position ?? {}
    return { xOffset, yOffset }
  }

  isAtEnd(): boolean {
    return this.target !== undefined && this.target.position.index >= this.target.lastIndex
  }

  closeAllSwipeActions(): void {}
}

class ListScroller extends Scroller {}

class ListItemGroup extends Behaviour {
  override mount(buildChildren: () => void): void {
    const { node } = this
    if (node.options.header) buildCustom(node.append('header'), node.options.header)
    buildChildren()
    if (node.options.footer) buildCustom(node.append('footer'), node.options.footer)
  }
}

/** A swipe uncovers the actions at one of its ends. */
class ListItem extends Behaviour {
  #actions: UiNode | undefined

  override swipe(direction: Direction): void {
    const { node } = this
    if (direction === 'up' || direction === 'down')
      return node.parent
        ?.closest((each) => each.behaviour?.can('swipe'))
        ?.behaviour?.swipe?.(direction)
    const wasOpen = this.#actions !== undefined
    this.#actions?.remove()
    this.#actions = undefined
    const content = (node.attribute('swipeAction') as Record<string, unknown> | undefined)?.[
      direction === 'left' ? 'end' : 'start'
    ]
    if (content && !wasOpen) buildCustom((this.#actions = node.append('swipeAction')), content)
  }
}

class Refresh extends Control<boolean> {
  protected readonly bound = 'refreshing'
  protected override readonly announcesGiven = true
  readonly #isRefreshing = new Cell(false)

  protected given(): boolean {
    return Boolean(this.node.options.refreshing)
  }

  protected fallback(): boolean {
    return false
  }

  protected override hold(isRefreshing: boolean): void {
    super.hold(isRefreshing)
    this.#isRefreshing.set(isRefreshing)
  }

  protected announce(): void {
    for (const state of this.current ? [REFRESH.refresh] : [REFRESH.done, REFRESH.inactive])
      this.node.fire('onStateChange', state)
    if (this.current) this.node.fire('onRefreshing')
  }

  override mount(buildChildren: () => void): void {
    const { builder, promptText } = this.node.options
    const indicator = this.node.appendElement('RefreshIndicator')
    if (!buildCustom(indicator, builder) && promptText)
      indicator.appendElement('Text', [promptText])
    buildChildren()
    if (this.current) this.node.soon(() => this.announce())
  }

  override shows(element: UiNode): boolean {
    return element.type !== 'RefreshIndicator' || this.#isRefreshing.get()
  }

  override swipe(direction: Direction): void {
    if (direction !== 'down' || this.current || this.node.attribute('pullToRefresh') === false)
      return
    for (const state of [REFRESH.drag, REFRESH.overDrag]) this.node.fire('onStateChange', state)
    this.change(true)
  }
}

export const SCROLLING_GLOBALS: Provided = {
  components: {
    Grid: Scrollable,
    List: Scrollable,
    ListItem,
    ListItemGroup,
    Refresh,
    Scroll: Scrollable,
    WaterFlow: Scrollable,
  },
  classes: { ListScroller, Scroller },
}
