import path from 'node:path'
import * as v from 'valibot'

import { readConfigIfAny } from '../../arkts/project/config-file.js'
import { type Release, releaseOf } from '../../kits/TestKit/hypium/release.js'

const NAME = '@ohos/hypium'

const dependencies = v.optional(v.object({ [NAME]: v.optional(v.string()) }), {})
const packageFile = v.object({
  version: v.optional(v.string()),
  dependencies,
  devDependencies: dependencies,
})

const packageIn = (dir: string) => readConfigIfAny(path.join(dir, 'oh-package.json5'), packageFile)

function versionIn(dir: string): string | undefined {
  const own = packageIn(dir)
  const wanted = own?.devDependencies[NAME] ?? own?.dependencies[NAME]
  return packageIn(path.join(dir, 'oh_modules', NAME))?.version ?? wanted
}

/** The release of hypium that a module's tests would be built with. */
export const hypiumReleaseOf = (moduleDir: string, root: string): Release =>
  releaseOf(versionIn(moduleDir) ?? versionIn(root))
