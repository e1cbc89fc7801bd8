import { readFile } from 'node:fs/promises'

/** Linux only. To start `ps` five times a second would take a good part of a core from what is measured. */
export async function residentMb(pids: number[]): Promise<number> {
  const statuses = await Promise.all(pids.map((pid) => readFile(`/proc/${pid}/status`, 'utf8').catch(() => '')))
  return statuses.reduce((total, status) => total + (Number(/VmRSS:\s*(\d+)/.exec(status)?.[1] ?? 0) * 1024) / 1e6, 0)
}

/** The function that it returns ends the watch, and gives the processes' peak in MB, and how far that is above the start. */
export async function watchMemory(pids: number[]): Promise<() => { peak: number; growth: number }> {
  const before = await residentMb(pids)
  let peak = before
  const sample = async (): Promise<number> => (peak = Math.max(peak, await residentMb(pids)))
  const timer = setInterval(() => void sample(), 200)
  return () => (clearInterval(timer), { peak, growth: peak - before })
}
