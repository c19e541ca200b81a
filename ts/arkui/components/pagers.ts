import type { Timer } from '../../timers/clock.js'
import type { Provided } from '../globals/provided.js'
import { reportTab } from '../navigation/observers.js'
import { buildCustom } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { Cell, untracked } from '../state/reactive.js'
import { Behaviour, Control, Controller, type Direction } from './behaviour.js'

const AUTOPLAY_MS = 3000

function intervalOf(swiper: UiNode): number {
  const given = Number(swiper.attribute('interval'))
  return given > 0 && given < Infinity ? given : AUTOPLAY_MS
}

/** Shows one of its children at a time. */
abstract class Pager extends Control<number> {
  protected readonly bound = 'index'
  protected override readonly announcesGiven = true
  readonly index = new Cell(0)

  protected given(): number | undefined {
    return (this.node.options.index ?? this.node.attribute('index')) as number | undefined
  }

  protected fallback(): number {
    return 0
  }

  protected override hold(index: number): void {
    super.hold(index)
    this.index.set(index)
  }

  protected announce(): void {
    for (const event of ['onSelected', 'onChange']) this.node.fire(event, this.current)
  }

  override enter(value: unknown): void {
    this.goTo(Number(value))
  }

  override swipe(direction: Direction): void {
    const [forwards, backwards] = this.node.attribute('vertical')
      ? ['up', 'down']
      : ['left', 'right']
    const isFree =
      this.node.attribute('scrollable') !== false && !this.node.attribute('disableSwipe')
    if (isFree && (direction === forwards || direction === backwards))
      this.step(direction === forwards ? 1 : -1)
  }

  goTo(index: number): void {
    if (index >= 0 && index < this.node.elements().length) this.change(index)
  }

  step(by: number): void {
    this.goTo(this.current + by)
  }
}

class PagerController extends Controller<Pager> {
  changeIndex(index: number): void {
    this.target?.goTo(index)
  }
}

class TabsController extends PagerController {}

class SwiperController extends PagerController {
  showNext(): void {
    this.target?.step(1)
  }

  showPrevious(): void {
    this.target?.step(-1)
  }

  /** Turning a page takes no time here. */
  finishAnimation(callback?: () => void): void {
    callback?.()
  }
}

class Tabs extends Pager {
  override update(): void {
    super.update()
    this.attach(this.node.options.controller)
  }
}

/** Its bar always shows. Its content is built when it is first chosen. */
class TabContent extends Behaviour {
  readonly #tabs = this.node.closest((node) => node.behaviour instanceof Tabs)

  override mount(buildChildren: () => void): void {
    const { node } = this
    const style = node.attribute('tabBar') as { text?: unknown; content?: unknown } | undefined
    const bar = node.appendElement('TabBar', [], { onClick: () => this.#choose() })
    if (!buildCustom(bar, style))
      bar.appendElement('Text', [style?.text ?? style?.content ?? style])
    let isBuilt = false
    let wasCurrent = false
    node.effect(() => {
      const isCurrent = this.#isCurrent()
      if (isCurrent && !isBuilt) buildChildren()
      isBuilt ||= isCurrent
      if (isCurrent !== wasCurrent) node.fire(isCurrent ? 'onWillShow' : 'onWillHide')
      if (isCurrent !== wasCurrent && this.#tabs) reportTab(this.#tabs, node, isCurrent)
      wasCurrent = isCurrent
    })
  }

  override shows(child: UiNode): boolean {
    return child.type === 'TabBar' || this.#isCurrent()
  }

  #isCurrent(): boolean {
    return this.#tabs?.elements()[(this.#tabs.behaviour as Tabs).index.get()] === this.node
  }

  #choose(): void {
    const index = this.#tabs?.elements().indexOf(this.node) ?? 0
    this.#tabs?.fire('onTabBarClick', index)
    this.#tabs?.behaviour?.enter?.(index)
  }
}

/** What `SubTabBarStyle` and `BottomTabBarStyle` make. Their other settings are about looks. */
function tabBarStyle(textAt: number): unknown {
  function Style(...args: unknown[]) {
    const style: object = new Proxy(
      { text: args[textAt] },
      {
        get: (own, name) =>
          name === 'text' ? own.text : name === 'builder' ? undefined : () => style,
      },
    )
    return style
  }
  return Object.assign(Style, { of: Style })
}

class Swiper extends Pager {
  #timer: Timer | undefined

  override update(): void {
    super.update()
    this.attach(this.node.args[0])
  }

  override mount(buildChildren: () => void): void {
    const { node } = this
    buildChildren()
    node.onDispose(() => this.#timer?.cancel())
    node.effect(() => {
      this.index.get()
      this.#timer?.cancel()
      if (!node.isShown || !node.attribute('autoPlay')) return
      this.#timer = node.process.after(intervalOf(node), () => untracked(() => this.step(1)))
    })
  }

  override shows(element: UiNode): boolean {
    const pages = this.node.elements()
    const ahead = (pages.indexOf(element) - this.index.get() + pages.length) % pages.length
    return ahead < (Number(this.node.attribute('displayCount')) || 1)
  }

  override step(by: number): void {
    const count = this.node.elements().length
    this.goTo(
      this.node.attribute('loop') === false
        ? this.current + by
        : (this.current + by + count) % count,
    )
  }
}

export const PAGER_GLOBALS: Provided = {
  components: { Swiper, TabContent, Tabs },
  classes: { SwiperController, TabsController },
  values: { SubTabBarStyle: tabBarStyle(0), BottomTabBarStyle: tabBarStyle(1) },
}
