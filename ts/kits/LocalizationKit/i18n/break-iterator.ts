import * as v from 'valibot'

import { api, load } from './api.js'

const DONE = -1

type LineBreaker = new (text: string) => { nextBreak(): { position: number } | null }

/** Walks the places where a line may break, as Unicode's annex 14 finds them. */
export class BreakIterator {
  #text = ''
  #breaks = [0]
  #index = 0

  setLineBreakText(text: string): void {
    ;[this.#text] = api.parse('setLineBreakText', [v.string()], [text])
    const breaker = new (load('linebreak') as { LineBreaker: LineBreaker }).LineBreaker(text)
    const breaks = new Set([0])
    for (let found = breaker.nextBreak(); found; found = breaker.nextBreak())
      breaks.add(found.position)
    this.#breaks = [...breaks]
    this.#index = 0
  }

  getLineBreakText(): string {
    return this.#text
  }

  current(): number {
    return this.#breaks[this.#index]!
  }

  first(): number {
    return this.#moveTo(0)
  }

  last(): number {
    return this.#moveTo(this.#breaks.length - 1)
  }

  next(count?: number): number {
    return this.#moveTo(this.#index + Math.trunc(count ?? 1))
  }

  previous(): number {
    return this.next(-1)
  }

  following(offset: number): number {
    const index = this.#breaks.findIndex((position) => position > offset)
    return this.#moveTo(index === -1 ? this.#breaks.length : index)
  }

  isBoundary(offset: number): boolean {
    return this.following(offset - 1) === offset && offset >= 0
  }

  #moveTo(index: number): number {
    this.#index = Math.max(0, Math.min(index, this.#breaks.length - 1))
    return this.#breaks[index] ?? DONE
  }
}
