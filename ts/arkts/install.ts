import path from 'node:path'
import * as v from 'valibot'

import type { Device } from '../device/device.js'
import type { AppManifest, ProjectCode } from '../device/manifest.js'
import type { AppProcess } from '../device/process.js'
import { faAbility } from './fa-ability.js'
import { resourcesOf } from './project/app-resources.js'
import { listOf, ProjectError, readConfigIfAny } from './project/config-file.js'
import type { Project } from './project/project.js'
import { findSource, type SourceSet } from './project/source-set.js'
import { ModuleRegistry } from './registry.js'

const routeMap = v.object({
  routerMap: listOf(
    v.object({ name: v.string(), pageSourceFile: v.string(), buildFunction: v.string() }),
  ),
})

function classIn(process: AppProcess, file: string): new () => object {
  const exported = process.local(ModuleRegistry).load(file).default
  if (typeof exported === 'function') return exported as new () => object
  throw new ProjectError(file, undefined, 'its default export is not a class')
}

function routesOf({ dir, declaration }: SourceSet) {
  const name =
    typeof declaration.routerMap === 'string'
      ? declaration.routerMap.replace('$profile:', '')
      : undefined
  const routes = name
    ? readConfigIfAny(path.join(dir, 'resources/base/profile', `${name}.json`), routeMap)?.routerMap
    : []
  return (routes ?? []).map((route) => ({
    ...route,
    file: path.join(dir, '../..', route.pageSourceFile),
  }))
}

function codeOf(sets: SourceSet[]): ProjectCode {
  const routes = sets.flatMap(routesOf)
  return {
    page(process, url, moduleName) {
      const [, named = moduleName, page = url] =
        /^@bundle:[^/]+\/([^/]+)\/ets\/(.+)$/.exec(url) ?? []
      const set = sets.findLast(({ name }) => name === named)
      const folders = [...(set ? [set] : []), ...sets]
        .filter(({ pages }) => pages?.includes(page) ?? true)
        .map(({ dir }) => path.join(dir, 'ets'))
      const file = page.split('/').includes('..')
        ? undefined
        : folders.map((folder) => findSource(path.join(folder, page))).find(Boolean)
      return file === undefined ? undefined : process.local(ModuleRegistry).load(file)
    },
    route(process, name) {
      const route = routes.find((each) => each.name === name)
      return (
        route &&
        process.local(ModuleRegistry).load(findSource(route.file) ?? route.file)[
          route.buildFunction
        ]
      )
    },
  }
}

/** What a device needs to install a project, with a module's device tests if they are given. */
export function manifestOfProject(
  project: Project,
  device: Device,
  tests?: SourceSet,
): AppManifest {
  const sets = [...project.modules.map(({ main }) => main), tests].filter(
    (set) => set !== undefined,
  )
  const { isSystem = false, ...signing } = project.signing
  const app = tests?.app ?? project.app
  return {
    bundleName: app.bundleName,
    declaration: app,
    isSystem,
    signing,
    permissions: [],
    requestedPermissions: sets.flatMap(({ permissions }) => permissions),
    resources: resourcesOf(project, sets, device),
    code: codeOf(sets),
    builtFrom: { root: project.root, ...project.build.choice },
    // The tests go first, so that where a module's name is used twice, theirs is found.
    modules: sets
      .toSorted((a, b) => Number(b === tests) - Number(a === tests))
      .map(({ name, mainElement, declaration, stageFile }) => ({
        name,
        mainElement,
        declaration,
        loadStage: stageFile === undefined ? undefined : (process) => classIn(process, stageFile),
      })),
    components: sets.flatMap(({ model, components }) =>
      components.map((component) => ({
        ...component,
        load: (process: AppProcess) =>
          model === 'fa' ? faAbility(process, component) : classIn(process, component.file),
      })),
    ),
  }
}
