import type { Ref } from './reactive.js'

/** A value given with `$$` or `!!`, which its component may write back. */
export class Binding implements Ref {
  constructor(
    readonly get: () => unknown,
    readonly set: (value: unknown) => void,
  ) {}
}
