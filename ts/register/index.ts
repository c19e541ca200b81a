// Not a named import of `register`, on which an old Node would fail before it is told why.
import Module from 'node:module'

import { exitIfNodeIsTooOld } from '../util/node-version.js'

exitIfNodeIsTooOld()
process.setSourceMapsEnabled(true)
Module.register('./hooks.js', import.meta.url)
