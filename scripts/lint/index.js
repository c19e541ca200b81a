import { importDirection } from './import-direction.js'
import { kitBoundaries } from './kit-boundaries.js'
import { noImportCycles } from './no-import-cycles.js'

/** The ESLint plugin that keeps the shape of ts/. */
export const architecture = {
  rules: {
    'import-direction': importDirection,
    'kit-boundaries': kitBoundaries,
    'no-import-cycles': noImportCycles,
  },
}
