// The build-profile.json5 of a project, and that of a module.

import * as v from 'valibot'

import { bundleNameSchema } from '../../device/manifest.js'
import { listOf } from './config-file.js'

export const BUILD_PROFILE = 'build-profile.json5'

const text = v.optional(v.string())
const names = v.optional(v.array(v.string()))

const optionFields = {
  debuggable: v.optional(v.boolean()),
  arkOptions: v.optional(
    v.object({
      buildProfileFields: v.optional(
        v.record(
          v.pipe(
            v.string(),
            v.regex(/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u, 'A field is named like a constant'),
          ),
          v.union([v.string(), v.number(), v.boolean()]),
        ),
      ),
    }),
  ),
}
const buildOption = v.optional(v.object(optionFields))
export type BuildOption = v.InferOutput<typeof buildOption>

const resource = v.optional(v.object({ directories: names }))

const product = v.object({
  name: v.string(),
  signingConfig: text,
  bundleName: v.optional(bundleNameSchema),
  bundleType: text,
  versionCode: v.optional(v.number()),
  versionName: text,
  targetSdkVersion: v.optional(v.union([v.number(), v.string()])),
  vendor: text,
  icon: text,
  label: text,
  resource,
  buildOption,
})
export type Product = v.InferOutput<typeof product>

export const projectProfile = v.object({
  app: v.optional(
    v.object({
      signingConfigs: listOf(
        v.object({ name: text, material: v.optional(v.object({ profile: text })) }),
      ),
      products: listOf(product),
      buildModeSet: listOf(v.object({ name: v.string(), buildOption })),
    }),
  ),
  modules: listOf(
    v.object({
      name: v.string(),
      srcPath: v.string(),
      targets: listOf(v.object({ name: v.string(), applyToProducts: names })),
    }),
  ),
})
export type ProjectProfile = v.InferOutput<typeof projectProfile>

const target = v.object({
  name: v.string(),
  config: v.optional(v.object({ buildOption })),
  source: v.optional(
    v.object({
      sourceRoots: names,
      pages: names,
      abilities: v.optional(
        v.array(v.object({ name: v.string(), icon: text, label: text, launchType: text })),
      ),
    }),
  ),
  resource,
})
export type BuildTarget = v.InferOutput<typeof target>

export const moduleProfile = v.object({
  buildOption,
  buildOptionSet: listOf(v.object({ name: v.string(), copyFrom: text, ...optionFields })),
  buildModeBinder: listOf(
    v.object({
      buildModeName: v.string(),
      mappings: listOf(v.object({ targetName: v.string(), buildOptionName: v.string() })),
    }),
  ),
  targets: listOf(target),
})
export type ModuleProfile = v.InferOutput<typeof moduleProfile>
