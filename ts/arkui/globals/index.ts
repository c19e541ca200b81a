// The names that ArkUI gives every file, with no import: those that are built, and for each other
// one in the catalogue its enum or its stand-in.

import { addMember, completeClass, defineLazy, standIn } from '../../device/stand-ins.js'
import { type Entry, isValue, lineage, membersOf } from '../../sdk/catalogue.js'
import { lazy } from '../../util/lazy.js'
import { Builtin } from '../components/builtin.js'
import { declaredGlobals, isComponent } from './declared.js'
import { ENGINE_VALUES } from './engine-enums.js'
import { look } from '../components/looks.js'
import { completeStruct } from '../rendering/struct.js'
import { PARTS } from './parts.js'
import { joinProvided } from './provided.js'

const provided = lazy(() => joinProvided(PARTS))

/** Decorators such as `State` and constants such as `ButtonInstance` are only for the compiler. */
const existsAtRunTime = ({ declaration }: Entry) =>
  isValue(declaration) && declaration.kind !== 'decorator' && declaration.kind !== 'constant'

function completeStatics(built: object, entry: Entry): void {
  for (const name of Object.keys(membersOf(entry.declaration)))
    if (!(name in built)) addMember(built, entry, name, entry.name)
}

/** A shape is also a function, which makes a value, as in `clipShape(new Circle())`. */
function componentOf({ name, reference }: Entry): Builtin {
  const builtin = new Builtin(name, provided().components[name])
  const isShape = lineage(reference).some((each) => each.name === 'CommonShapeMethod')
  return isShape ? (Object.setPrototypeOf(look(name), builtin) as Builtin) : builtin
}

function valueOf(entry: Entry): unknown {
  const { name, declaration } = entry
  if (isComponent(entry)) return componentOf(entry)
  if (declaration.kind !== 'enum') return standIn(entry)
  const values = { ...declaration.values, ...ENGINE_VALUES[name] }
  return standIn({ ...entry, declaration: { ...declaration, values } })
}

/** Most of its properties are made when first read, so inherit from it rather than copy it. */
export const uiGlobals = lazy((): Readonly<Record<string, unknown>> => {
  const { values, classes, statics } = provided()
  const globals = { ...values, ...classes, ...statics }
  completeStruct()
  for (const entry of declaredGlobals().filter(existsAtRunTime)) {
    const { name, reference } = entry
    if (classes[name]) completeClass(classes[name], reference)
    else if (statics[name]) completeStatics(statics[name], entry)
    else if (!(name in globals))
      defineLazy(
        globals,
        name,
        lazy(() => valueOf(entry) as object),
      )
  }
  return globals
})
