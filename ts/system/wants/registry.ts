import { declared } from '../modules/declared.js'
import type { WantHandler } from './handler.js'
import type { Want } from './want.js'

/** The handler that a module has declared for a want. One that names an ability has none. */
export function handlerFor({ action, abilityName }: Want): WantHandler | undefined {
  if (!action || abilityName) return undefined
  return declared('wants')
    .flat()
    .find(({ actions }) => actions.includes(action))
}
