/**
 * A binary heap in typed arrays, with the wheel's order and batch calls. It is spared what a real
 * one needs: it never grows, reuses an id or checks an argument, and cancelling only sets a flag.
 */
export class TimerHeap {
  #deadlines
  /** The inverted priority above the id, so that one comparison breaks a tie. */
  #ranks
  #cancelled
  #due
  #size = 0
  #nextId = 0

  constructor(capacity) {
    this.#deadlines = new Float64Array(capacity)
    this.#ranks = new Float64Array(capacity)
    this.#cancelled = new Uint8Array(capacity)
    this.#due = new Float64Array(capacity)
  }

  scheduleMany(deadlines, priorities) {
    const ids = new Float64Array(deadlines.length)
    for (let i = 0; i < ids.length; i++) {
      ids[i] = this.#nextId++
      this.#rise(this.#size++, deadlines[i], (255 - priorities[i]) * 2 ** 32 + ids[i])
    }
    return ids
  }

  cancelMany(ids) {
    for (let i = 0; i < ids.length; i++) this.#cancelled[ids[i]] = 1
  }

  advance(now) {
    let count = 0
    while (this.#size > 0 && this.#deadlines[0] <= now) {
      const id = this.#ranks[0] >>> 0
      if (this.#cancelled[id] === 0) this.#due[count++] = id
      this.#removeFirst()
    }
    return this.#due.slice(0, count)
  }

  #rise(at, deadline, rank) {
    const deadlines = this.#deadlines
    const ranks = this.#ranks
    while (at > 0) {
      const parent = (at - 1) >> 1
      const above = deadlines[parent]
      if (above < deadline || (above === deadline && ranks[parent] < rank)) break
      deadlines[at] = above
      ranks[at] = ranks[parent]
      at = parent
    }
    deadlines[at] = deadline
    ranks[at] = rank
  }

  /** Sinks the gap to a leaf and fills it with the last timer, which halves the comparisons. */
  #removeFirst() {
    const deadlines = this.#deadlines
    const ranks = this.#ranks
    const size = --this.#size
    let at = 0
    for (let child = 1; child < size; child = 2 * at + 1) {
      const left = deadlines[child]
      const right = deadlines[child + 1]
      if (right < left || (right === left && ranks[child + 1] < ranks[child])) child++
      deadlines[at] = deadlines[child]
      ranks[at] = ranks[child]
      at = child
    }
    this.#rise(at, deadlines[size], ranks[size])
  }
}
