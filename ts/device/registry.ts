/** Holds one instance of each class for its owner, made at first use. */
export class Registry<Owner, Base extends object = object> {
  readonly #instances = new Map<unknown, Base>()

  constructor(private readonly owner: Owner) {}

  get<T extends Base>(Class: new (owner: Owner) => T): T {
    let instance = this.#instances.get(Class)
    if (instance === undefined) {
      instance = new Class(this.owner)
      this.#instances.set(Class, instance)
    }
    return instance as T
  }

  /** The instances, each after those that its constructor asked for. */
  all(): Base[] {
    return [...this.#instances.values()]
  }
}
