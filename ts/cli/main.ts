#!/usr/bin/env node
import { exitIfNodeIsTooOld } from '../util/node-version.js'

exitIfNodeIsTooOld()
// Static imports are all loaded before any code runs, and an old Node fails on some of the program's.
await import('./program.js')
