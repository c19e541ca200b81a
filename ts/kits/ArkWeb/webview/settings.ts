// The members of `WebviewController` that only change looks, speed or the engine's set-up.

import { currentProcess } from '../../../device/current.js'
import { type Settings, WebEngine } from './engine.js'

const OF_THE_ENGINE = [
  'addIntelligentTrackingPreventionBypassingList',
  'clearBlanklessLoadingCache',
  'clearHostIP',
  'clearIntelligentTrackingPreventionBypassingList',
  'clearPrefetchedResource',
  'customizeSchemes',
  'enableBackForwardCache',
  'enablePrivateNetworkAccess',
  'enableWholeWebPageDrawing',
  'prefetchResource',
  'prepareForPageLoad',
  'removeAllCache',
  'removeIntelligentTrackingPreventionBypassingList',
  'setActiveWebEngineVersion',
  'setConnectionTimeout',
  'setHostIP',
  'setHttpDns',
  'setRenderProcessMode',
  'setWebDebuggingAccess',
  'setWebDestroyMode',
  'trimMemoryByPressureLevel',
  'warmupServiceWorker',
] as const

const OF_A_VIEW = [
  'avoidVisibleViewportBottom',
  'clearClientAuthenticationCache',
  'clearMatches',
  'clearSslCache',
  'closeAllMediaPresentations',
  'enableAdsBlock',
  'enableIntelligentTrackingPrevention',
  'enableSafeBrowsing',
  'onActive',
  'onInactive',
  'pageDown',
  'pageUp',
  'pauseAllMedia',
  'prefetchPage',
  'removeCache',
  'requestFocus',
  'resumeAllMedia',
  'scrollBy',
  'scrollTo',
  'setAudioMuted',
  'setBackForwardCacheOptions',
  'setErrorPageEnabled',
  'setNetworkAvailable',
  'setPathAllowingUniversalAccess',
  'setPrintBackground',
  'setScrollable',
  'slideScroll',
  'stopAllMedia',
  'zoom',
  'zoomIn',
  'zoomOut',
] as const

/** For each getter: the setter that it reads back, and its default. */
type Getters = Readonly<Record<string, readonly [setter: string, initial: unknown]>>

const ENGINE_GETTERS: Getters = {
  getActiveWebEngineVersion: ['setActiveWebEngineVersion', 0],
  getRenderProcessMode: ['setRenderProcessMode', 0],
  isPrivateNetworkAccessEnabled: ['enablePrivateNetworkAccess', true],
}

const VIEW_GETTERS: Getters = {
  getErrorPageEnabled: ['setErrorPageEnabled', false],
  getPrintBackground: ['setPrintBackground', true],
  getScrollable: ['setScrollable', true],
  isAdsBlockEnabled: ['enableAdsBlock', false],
  isIntelligentTrackingPreventionEnabled: ['enableIntelligentTrackingPrevention', false],
  isSafeBrowsingEnabled: ['enableSafeBrowsing', false],
}

function record<Self>(
  target: object,
  setters: readonly string[],
  getters: Getters,
  settingsOf: (self: Self) => Settings,
): void {
  const add = (name: string, value: (this: Self, ...args: unknown[]) => unknown) =>
    Object.defineProperty(target, name, { value, writable: true, configurable: true })
  for (const name of setters) {
    add(name, function (...args) {
      settingsOf(this).set(name, args)
    })
  }
  for (const [name, [setter, initial]] of Object.entries(getters)) {
    add(name, function () {
      return settingsOf(this).get(setter)?.[0] ?? initial
    })
  }
}

export function addSettings<Self extends object>(
  Controller: { prototype: Self },
  settingsOf: (controller: Self) => Settings,
): void {
  record(
    Controller,
    OF_THE_ENGINE,
    ENGINE_GETTERS,
    () => currentProcess().local(WebEngine).settings,
  )
  record(Controller.prototype, OF_A_VIEW, VIEW_GETTERS, settingsOf)
}

export class BackForwardCacheOptions {
  size = 1
  timeToLive = 600
}

export class BackForwardCacheSupportedFeatures {
  nativeEmbed = false
  mediaTakeOver = false
}
