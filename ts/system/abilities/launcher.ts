import type { App } from '../../device/app.js'
import type { Component } from '../../device/manifest.js'
import type { Origin } from '../context/origin.js'
import type { Want } from '../wants/want.js'

export interface AbilityResult {
  resultCode: number
  want?: Want
}

/** Starts abilities. With no caller, the system asks. */
export interface Launcher {
  start(want: Want, caller?: App, callerComponent?: Component): Promise<void>
  startForResult(want: Want, caller: Origin): Promise<AbilityResult>
}
