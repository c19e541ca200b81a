import path from 'node:path'
import * as v from 'valibot'

import type { Device } from '../device/device.js'
import type { AppManifest, ProjectCode } from '../device/manifest.js'
import type { AppProcess } from '../device/process.js'
import type { Resources } from '../device/resources.js'
import { faAbility } from './fa-ability.js'
import { listOf, ProjectError, readConfigIfAny } from './project/config-file.js'
import { type Project, subfolders } from './project/project.js'
import { readResources } from './project/resources.js'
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
      const folders = [...(set ? [set] : []), ...sets].map(({ dir }) => path.join(dir, 'ets'))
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

/** The `resources` folders of the installed packages, which a build would merge into the app. */
function packageResources({ root, modules }: Project): string[] {
  const packages = [root, ...modules.map(({ dir }) => dir)].flatMap((dir) =>
    subfolders(path.join(dir, 'oh_modules')),
  )
  return packages
    .flatMap((dir) => (path.basename(dir).startsWith('@') ? subfolders(dir) : [dir]))
    .map((dir) => path.join(dir, 'src/main/resources'))
}

function resourcesOf(
  project: Project,
  sets: SourceSet[],
  { locale, deviceType, screen }: Device,
): Resources {
  const isLibrary = ({ components }: SourceSet) => Number(components.length === 0)
  const own = sets.toSorted(
    (a, b) =>
      Number(b.dir.endsWith('main')) - Number(a.dir.endsWith('main')) ||
      isLibrary(b) - isLibrary(a),
  )
  const folders = [
    ...packageResources(project),
    ...own.map(({ dir }) => path.join(dir, 'resources')),
    path.join(project.root, 'AppScope/resources'),
  ]
  const direction = screen.width > screen.height ? 'horizontal' : 'vertical'
  const { language, script = '', region = '' } = new Intl.Locale(locale).maximize()
  return readResources(folders, new Set([language, script, region, deviceType, direction, 'light']))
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
