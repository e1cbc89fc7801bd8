import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

export async function residentMb(pids: number[]): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', pids.join()])
  return stdout.split(/\s+/).reduce((total, kib) => total + (Number(kib) * 1024) / 1e6, 0)
}

/** The function that it returns ends the watch, and gives the processes' peak in MB, and how far that is above the start. */
export async function watchMemory(pids: number[]): Promise<() => { peak: number; growth: number }> {
  const before = await residentMb(pids)
  let peak = before
  const sample = async (): Promise<number> => (peak = Math.max(peak, await residentMb(pids).catch(() => 0)))
  const timer = setInterval(() => void sample(), 200)
  return () => (clearInterval(timer), { peak, growth: peak - before })
}
