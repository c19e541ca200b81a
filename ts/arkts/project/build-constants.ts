import path from 'node:path'
import * as v from 'valibot'

import { defined } from '../../util/defined.js'
import type { Build, BuildModule } from './build.js'
import { readConfigIfAny } from './config-file.js'
import { type AppDeclaration, appDeclaration } from './source-set.js'

export type Constants = Record<string, unknown>

/** OpenHarmony writes `12`, and HarmonyOS writes `5.0.0(12)`. */
function apiLevelOf(sdkVersion: number | string | undefined): number | undefined {
  const level = /(\d+)\)?$/.exec(String(sdkVersion))?.[1]
  return level === undefined ? undefined : Number(level)
}

/** The `app` of app.json5, with what the product sets in its place. */
export function appOf({ root, product }: Build): AppDeclaration | undefined {
  const app = readConfigIfAny(
    path.join(root, 'AppScope/app.json5'),
    v.object({ app: appDeclaration }),
  )?.app
  const { bundleName, bundleType, versionCode, versionName, vendor, icon, label } = product
  const targetAPIVersion = apiLevelOf(product.targetSdkVersion)
  const own = defined({
    bundleType,
    versionCode,
    versionName,
    vendor,
    icon,
    label,
    targetAPIVersion,
  })
  return app && { ...app, ...own, bundleName: bundleName ?? app.bundleName }
}

/** What hvigor writes in a module's BuildProfile.ets. */
export function buildConstants(
  build: Build,
  { type, dir, target, options }: BuildModule,
): Constants {
  const app = appOf(build)
  const identity =
    type === 'har'
      ? { HAR_VERSION: build.packages.versionOf(dir) }
      : {
          BUNDLE_NAME: app?.bundleName,
          BUNDLE_TYPE: app?.bundleType ?? 'app',
          VERSION_CODE: app?.versionCode,
          VERSION_NAME: app?.versionName,
          PRODUCT_NAME: build.product.name,
        }
  const fields = options
    .toReversed()
    .flatMap((option) => Object.entries(option?.arkOptions?.buildProfileFields ?? {}))
  return {
    ...identity,
    TARGET_NAME: target.name,
    BUILD_MODE_NAME: build.mode,
    DEBUG: options.find((option) => option?.debuggable !== undefined)?.debuggable,
    ...Object.fromEntries(fields),
  }
}

/** The same, for a HAR that is not a module of the project and was packed without the file. */
export function packageConstants(build: Build, dir: string): Constants {
  const options = [{ debuggable: build.mode !== 'release' }]
  return buildConstants(build, { name: '', type: 'har', dir, target: { name: 'default' }, options })
}
