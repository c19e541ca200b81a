import type { Device } from '../../device/device.js'
import { DeviceTraits } from '../../device/traits.js'
import { Listeners } from '../../util/listeners.js'
import type { Size } from './geometry.js'
import type { Pane } from './pane.js'

/** The system service that stacks windows and gives one of them the focus. */
export class WindowManager {
  readonly rotated = new Listeners()
  /** The height of the soft keyboard, in pixels. */
  keyboardHeight = 0
  /** In the order that they were last raised. */
  readonly #panes = new Set<Pane>()
  /** In the order that they last asked for the focus. */
  readonly #claims = new Set<Pane>()
  #isRotated = false
  #lastId = 0

  constructor(private readonly device: Device) {}

  /** The screen as it is turned now. */
  get screen(): Size & { density: number } {
    const { width, height, density } = this.device.screen
    return this.#isRotated ? { width: height, height: width, density } : { width, height, density }
  }

  get isRotated(): boolean {
    return this.#isRotated
  }

  get all(): Pane[] {
    return [...this.#panes]
  }

  /** The windows on screen, lowest first. Each is right above its parent, and floating ones above all. */
  get visible(): Pane[] {
    const under = (parent?: Pane): Pane[] =>
      this.all
        .filter((pane) => pane.parent === parent && pane.isShown)
        .sort((a, b) => a.level - b.level)
        .flatMap((pane) => [pane, ...under(pane)])
    return under()
  }

  add(pane: Pane): number {
    this.#panes.add(pane)
    return ++this.#lastId
  }

  remove(pane: Pane): void {
    this.#panes.delete(pane)
    this.#claims.delete(pane)
    this.update()
  }

  raise(pane: Pane): void {
    if (this.#panes.delete(pane)) this.#panes.add(pane)
  }

  focus(pane: Pane): void {
    this.#claims.delete(pane)
    this.#claims.add(pane)
    this.update()
  }

  /** Tells each window whether it is visible and focused. Losses come before gains. */
  update(): void {
    const { visible } = this
    const focused = [...this.#claims].findLast(
      (pane) => visible.includes(pane) && pane.settings.focusable,
    )
    for (const pane of this.all) if (pane !== focused) pane.setFocused(false)
    for (const pane of this.all) pane.setVisible(visible.includes(pane))
    focused?.setFocused(true)
  }

  turn(toLandscape: boolean): void {
    const { width, height } = this.screen
    if (toLandscape === width > height) return
    this.#isRotated = !this.#isRotated
    this.device.service(DeviceTraits).choose({ direction: toLandscape ? 'horizontal' : 'vertical' })
    this.rotated.emit()
    for (const pane of this.all) pane.relayout()
  }

  setKeyboard(height: number): void {
    if (height === this.keyboardHeight) return
    this.keyboardHeight = height
    for (const pane of this.all) pane.relayout()
    this.visible.find((pane) => pane.isFocused)?.events.emit('keyboardHeightChange', height)
  }
}
