// Node's threads cannot share an object. So each keeps its own replica of a Sendable one, and every
// message between two threads carries what its sender has changed.

import { applyEdit, type Edit, editsSince, type State } from './edits.js'
import type { SendableClasses } from './sendable.js'
import { type Shape, shapeOf, SHAPES } from './wire.js'

interface Replica {
  id: number
  object: object
  /** What the other end has, or will have once it has read all that was sent. */
  agreed: State
  isKnown: boolean
  /** The number of the last message that changed each key. */
  sentIn: Map<unknown, number>
}

export interface Update<Packed> {
  id: number
  /** Given the first time. With no shape or bytes it is the class itself, whose static fields are shared. */
  origin?: { name?: string; shape?: Shape; bytes?: ArrayBuffer }
  edits: Packed
}

export interface Changes<Packed> {
  updates: Update<Packed>[]
  /** How many messages the sender had read. */
  seen: number
}

/** The Sendable objects that have crossed between two threads, at one of the two ends. */
export class Replicas {
  readonly #byObject = new Map<object, Replica>()
  readonly #byId = new Map<number, Replica>()
  #sent = 0
  #read = 0

  constructor(
    private readonly classes: SendableClasses,
    private readonly isParent: boolean,
  ) {}

  /** Shares an object from now on. The two ends count in opposite directions. */
  idOf(object: object): number {
    const id = (this.#byId.size + 1) * (this.isParent ? 1 : -1)
    return (this.#byObject.get(object) ?? this.#add(id, object, false)).id
  }

  objectOf(id: number): object {
    return this.#byId.get(id)!.object
  }

  /** The changes count as sent only if `post` returns. */
  send<Packed>(pack: (edits: Edit[]) => Packed, post: (changes: Changes<Packed>) => void): void {
    const changed = new Map<Replica, Edit[]>()
    const updates: Update<Packed>[] = []
    // Packing may share further objects, which this loop then reaches.
    for (const replica of this.#byId.values()) {
      const edits = editsSince(replica.agreed, replica.object)
      if (edits.length === 0 && replica.isKnown) continue
      changed.set(replica, edits)
      try {
        updates.push({ id: replica.id, ...this.#introduction(replica), edits: pack(edits) })
      } catch (error) {
        // A field that cannot be sent fails one message, not all that follow.
        for (const edit of edits) applyEdit(replica.agreed, edit)
        throw error
      }
    }
    post({ updates, seen: this.#read })
    this.#sent++
    for (const [replica, edits] of changed) {
      replica.isKnown = true
      for (const edit of edits) {
        applyEdit(replica.agreed, edit)
        if (!this.isParent) replica.sentIn.set(edit[0], this.#sent)
      }
    }
  }

  receive<Packed>({ updates, seen }: Changes<Packed>, unpack: (edits: Packed) => Edit[]): void {
    this.#read++
    for (const { id, origin } of updates) {
      if (!origin) continue
      const blank = origin.shape && new (SHAPES[origin.shape] as new () => object)()
      this.#add(id, origin.bytes ?? blank ?? this.classes.find(origin.name!)!, true)
    }
    for (const { id, edits } of updates) {
      const { object, agreed, sentIn } = this.#byId.get(id)!
      for (const edit of unpack(edits)) {
        // Where two changes to one key crossed, the child's reaches the parent last, and so stands.
        if ((sentIn.get(edit[0]) ?? 0) > seen) continue
        applyEdit(object, edit)
        applyEdit(agreed, edit)
      }
    }
    // Loading a class runs app code, which may exchange messages itself, so it comes last.
    for (const { id, origin } of updates) {
      const Class = origin?.shape && origin.name && this.classes.find(origin.name)
      if (Class) Object.setPrototypeOf(this.objectOf(id), Class.prototype as object)
    }
  }

  #introduction({ object, agreed, isKnown }: Replica): Pick<Update<never>, 'origin'> {
    if (isKnown) return {}
    if (agreed instanceof ArrayBuffer) return { origin: { bytes: agreed } }
    const shape = typeof object === 'function' ? undefined : shapeOf(object)
    return { origin: { name: this.classes.nameOf(object), shape } }
  }

  #add(id: number, object: object, isKnown: boolean): Replica {
    const agreed = object instanceof ArrayBuffer ? object.slice(0) : new Map()
    const replica = { id, object, isKnown, agreed, sentIn: new Map() }
    this.#byObject.set(object, replica)
    this.#byId.set(id, replica)
    return replica
  }
}
