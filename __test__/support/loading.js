import { runScript } from './process.js'

/** The debugger sees what `require` loads too, which a loader hook does not. */
const watching = (script) => `
  import { Session } from 'node:inspector'
  const urls = []
  const session = new Session()
  session.connect()
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url))
  session.post('Debugger.enable');
  ${script}
  console.log(JSON.stringify(urls.filter((url) => /^file:.*js$/.test(url))))
`

/** The URLs of the files that a script loads, in a process of its own. It must use `import()`. */
export async function filesLoadedBy(script, options) {
  const { code, stdout, stderr } = await runScript(watching(script), options)
  if (code !== 0 || stderr) throw new Error(`The script complained:\n${stderr}`)
  return JSON.parse(stdout)
}
