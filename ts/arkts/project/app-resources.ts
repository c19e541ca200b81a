import path from 'node:path'

import type { Device } from '../../device/device.js'
import type { Resources } from '../../device/resources.js'
import { type Project, subfolders } from './project.js'
import { readResources } from './resources.js'
import type { SourceSet } from './source-set.js'

/** The `resources` folders of the installed packages, which a build would merge into the app. */
function packageResources({ root, modules }: Project): string[] {
  const packages = [root, ...modules.map(({ dir }) => dir)].flatMap((dir) =>
    subfolders(path.join(dir, 'oh_modules')),
  )
  return packages
    .flatMap((dir) => (path.basename(dir).startsWith('@') ? subfolders(dir) : [dir]))
    .map((dir) => path.join(dir, 'src/main/resources'))
}

export function resourcesOf(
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
