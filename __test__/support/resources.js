import { testDevice } from './device.js'
import { MAIN, writeProject } from './project.js'

export const RESOURCES = `${MAIN}/resources`
export const INDEX = `${MAIN}/ets/pages/Index.ets`

/** An element file, such as string.json, from values by name. */
export const elements = (type, values) => ({
  [type]: Object.entries(values).map(([name, value]) => ({ name, value })),
})

/** The string.json of each folder of qualifiers, from `{ base: { title: '…' } }`. */
export const strings = (folders, root = RESOURCES) =>
  Object.fromEntries(
    Object.entries(folders).map(([folder, values]) => [
      `${root}/${folder}/element/string.json`,
      elements('string', values),
    ]),
  )

/** A first page that shows each of these expressions. */
export const pageOf = (...texts) => ({
  [INDEX]: `@Entry @Component struct Index {
    build() { Column() { ${texts.map((text) => `Text(${text})`).join('\n')} } }
  }`,
})

/** Installs a project, and gives the entry module's context and `$r`. */
export async function installResources(t, files, { module, ...deviceOptions } = {}) {
  const probe = `${MAIN}/ets/Probe.ets`
  const device = await testDevice(t, deviceOptions)
  const source = 'export const r = $r\nexport const rawfile = $rawfile'
  const app = await device.install(writeProject(t, { ...files, [probe]: source }, module))
  if (INDEX in files) await app.launch()
  const context = await app.run((each) => each)
  const { r, rawfile } = app.import(probe)
  const warnings = () =>
    device.log
      .entries()
      .filter(({ tag, level }) => tag === 'resources' && level === 'warn')
      .map(({ message }) => message)
  return { device, app, context, manager: context.resourceManager, r, rawfile, warnings }
}
