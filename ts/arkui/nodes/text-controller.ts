import type { UiNode } from '../tree/node.js'

export class TextController {
  #text: string | undefined

  /** The text that a `Text` has been given through its controller, if any. */
  static textOf(node: UiNode): string | undefined {
    const { controller } = (node.args[1] ?? {}) as { controller?: unknown }
    return controller instanceof TextController ? controller.#text : undefined
  }

  /** Later changes to the string show only when it is set again. */
  setStyledString(styled: { getString(): string }): void {
    this.#text = styled.getString()
  }

  /** No text is ever selected. */
  closeSelectionMenu(): void {}
}
