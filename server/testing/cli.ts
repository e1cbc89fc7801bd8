import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const BIN = fileURLToPath(new URL('../../bin/tributary.js', import.meta.url))

const scratch = mkdtempSync(join(tmpdir(), 'tributary-test-'))
const children = new Set<ReturnType<typeof spawn>>()

process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL')
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
})

/** A new empty folder, removed when the tests end. */
export const scratchFolder = () => mkdtempSync(join(scratch, 'data-'))

export function fileOf(json: object) {
  const path = join(scratchFolder(), 'file.json')
  writeFileSync(path, JSON.stringify(json))
  return path
}

/** Runs the real command line. `exited` gives its exit code and all that it printed. */
export function launch(args: string[], env: Record<string, string> = {}, bin = BIN) {
  const child = spawn(process.execPath, [bin, ...args], {
    env: { ...process.env, FORCE_COLOR: undefined, DATABASE_URL: undefined, ...env },
  })
  const output = { stdout: '', stderr: '' }
  children.add(child)
  child.stdout.on('data', (chunk) => (output.stdout += chunk))
  child.stderr.on('data', (chunk) => (output.stderr += chunk))
  const exited = once(child, 'close').then(([code]) => (children.delete(child), { code, ...output }))
  return { child, output, exited }
}

/** Runs a command until it prints `Ready: <url>`. */
export async function launchUntilReady(args: string[], env?: Record<string, string>, bin?: string) {
  const { child, output, exited } = launch(args, env, bin)
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const ready = /^Ready: (\S+)\n/m.exec(output.stdout)
      if (ready?.[1]) resolve(ready[1])
    })
    void exited.then(({ code, stderr }) => reject(new Error(`tributary ${args[0]} ended with ${code}: ${stderr}`)))
  })
  const stop = (signal: NodeJS.Signals = 'SIGINT') => (child.kill(signal), exited)
  return { url, output, stop, pid: child.pid }
}
