const REPORT_EVERY_MS = 5000
/** Old blocks are mostly empty and newer ones are not, so the speed is that of the last few minutes. */
const SAMPLES = 60

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const

function inWords(seconds: number): string {
  const [unit, length] = UNITS.find(([, length]) => seconds >= 2 * length) ?? ['second', 1]
  return Math.ceil(seconds / length).toLocaleString('en', { style: 'unit', unit, unitDisplay: 'long' })
}

const figure = (height: number): string => height.toLocaleString('en')

/** Returns a function to call after each step. It says nothing while the index keeps up with the chain. */
export function trackProgress(tell: (news: string) => void): (height: number, head: number) => void {
  let samples: { height: number; at: number }[] = []
  return (height, head) => {
    const now = { height, at: Date.now() }
    if (height >= head) {
      if (samples.length > 1) tell(`The index has caught up, at block ${figure(height)}`)
      return void (samples = [])
    }
    const [oldest, latest] = [samples[0], samples.at(-1)]
    if (latest && now.at - latest.at < REPORT_EVERY_MS) return
    samples = [...samples.slice(1 - SAMPLES), now]
    if (!oldest) return
    const secondsLeft = ((head - height) * (now.at - oldest.at)) / (height - oldest.height) / 1000
    const share = Math.floor((100 * height) / head)
    tell(`Indexed block ${figure(height)} of ${figure(head)} (${share}%), about ${inWords(secondsLeft)} left`)
  }
}
