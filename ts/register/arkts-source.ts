import { compile, withSourceMap } from '../arkts/compiler/compile.js'
import { uiGlobals } from '../arkui/globals/index.js'
import { OF_THE_PROCESS } from './names.js'

const GLOBALS = new URL('./globals.js', import.meta.url).href

/** An ArkTS file, with the globals that it names bound to whichever process is running it. */
export function arktsSource(file: string): string {
  const compiled = compile(file, { format: 'module' })
  const used = compiled.names.undeclared.filter(
    (name) => Object.hasOwn(uiGlobals(), name) || OF_THE_PROCESS.includes(name),
  )
  return withSourceMap(
    file,
    compiled,
    `import $ohkits$globals from ${JSON.stringify(GLOBALS)}; const { ${used.join(', ')} } = $ohkits$globals;`,
  )
}
