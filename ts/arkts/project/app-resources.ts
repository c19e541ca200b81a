import path from 'node:path'

import type { Device } from '../../device/device.js'
import type { Resources } from '../../device/resources.js'
import { moduleResources, type ResourceModule } from '../resources/modules.js'
import type { Library } from './libraries.js'
import type { Project, ProjectModule } from './project.js'
import type { SourceSet } from './source-set.js'

type Part = Library & Partial<Pick<ProjectModule, 'main' | 'libraries'>>

/** A library's code that several modules share is taken to be in the first of them. */
const MODULE_ORDER = ['entry', 'feature', 'shared', 'har']

/** The HARs that some folders depend on, nearest first, short of those behind a shared package. */
function builtInto(dirs: string[], { build, modules, packages }: Project): Library[] {
  const libraries = [...modules, ...packages]
  const declared = (dir: string) =>
    build.packages
      .declaredBy(dir)
      .flatMap((dependency) => libraries.find((each) => each.dir === dependency.dir) ?? [])
      .filter(({ type }) => type === 'har')
  const found = new Set(dirs.flatMap(declared))
  for (const { dir } of found) for (const next of declared(dir)) found.add(next)
  return [...found]
}

/** A HAR is built into its user. A shared package stays a module of its own, with its own HARs. */
function harsOf({ dir, libraries }: Part, project: Project): Library[] {
  if (libraries === undefined) return builtInto([dir], project)
  const shared = libraries.filter(({ type }) => type === 'shared').map((each) => each.dir)
  const own = builtInto([dir, project.root], project).map((each) => each.dir)
  const theirs = builtInto(shared, project).map((each) => each.dir)
  return libraries.filter(
    (each) => each.type === 'har' && (own.includes(each.dir) || !theirs.includes(each.dir)),
  )
}

function asModule(part: Part, project: Project): ResourceModule {
  const merged = [part, ...harsOf(part, project)]
  return {
    name: part.main?.name ?? part.name,
    dir: part.dir,
    libraryDirs: merged.slice(1).map(({ dir }) => dir),
    folders: [...project.appResourceDirs, ...merged.flatMap(({ resourceDirs }) => resourceDirs)],
    isLibrary: part.type === 'har',
  }
}

/** Device tests are a module too, with their own resources over those of the module under test. */
function asTestModule(
  tests: SourceSet,
  subject: ResourceModule | undefined,
  project: Project,
): ResourceModule {
  const own = path.join(tests.dir, 'resources')
  return {
    name: tests.name,
    dir: tests.dir,
    libraryDirs: subject ? [subject.dir, ...subject.libraryDirs] : [],
    folders: [...new Set([...project.appResourceDirs, own, ...(subject?.folders ?? [])])],
    isLibrary: false,
  }
}

/** The resources of a project's modules, and of the device tests if they are among `sets`. */
export function resourcesOf(project: Project, sets: SourceSet[], device: Device): Resources {
  const parts = [...project.modules, ...project.packages.filter(({ type }) => type === 'shared')]
  const modules = parts
    .toSorted((a, b) => MODULE_ORDER.indexOf(a.type) - MODULE_ORDER.indexOf(b.type))
    .map((part) => asModule(part, project))
  const tests = sets.find((set) => !project.modules.some(({ main }) => main === set))
  if (tests === undefined) return moduleResources(modules, device)

  const subject = modules.find(({ dir }) => dir === path.resolve(tests.dir, '../..'))
  const others = modules.filter(({ name }) => name !== tests.name)
  // The tests are what runs, so they take the entry module's place at the front.
  return moduleResources([asTestModule(tests, subject, project), ...others], device)
}
