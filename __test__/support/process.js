import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { buffer, text } from 'node:stream/consumers'

export const ROOT = path.join(import.meta.dirname, '..', '..')

/** Runs a program to its end. `bytes` is its standard output undecoded. */
export async function run(command, args, { input, env, ...options } = {}) {
  const child = spawn(command, args, { cwd: ROOT, env: { ...process.env, ...env }, ...options })
  // A program may exit without reading its input.
  child.stdin.on('error', () => {}).end(input)
  const [bytes, stderr, [code, signal]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  return { code, signal, bytes, stdout: bytes.toString(), stderr }
}

export const runCli = async (args, options) =>
  run(process.execPath, [path.join(ROOT, 'dist/cli/main.js'), ...args], options)

/** Runs the source of an ES module, which can import `ohkits/*`, in a process of its own. */
export const runScript = async (source, { nodeArgs = [], ...options } = {}) =>
  run(process.execPath, [...nodeArgs, '--input-type=module', '--eval', source], options)
