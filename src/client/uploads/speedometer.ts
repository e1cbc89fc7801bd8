const WINDOW_MS = 8000
const SETTLING_MS = 700

/** Takes the bytes sent so far, and gives the bytes per second of the last few seconds, once there is enough to tell. */
export function createSpeedometer(): (sent: number) => number | undefined {
  const samples: { at: number; sent: number }[] = []
  return (sent) => {
    const at = performance.now()
    samples.push({ at, sent })
    while (samples.length > 2 && at - samples[1]!.at > WINDOW_MS) samples.shift()
    const [first] = samples as [(typeof samples)[number]]
    return at - first.at > SETTLING_MS && sent > first.sent ? ((sent - first.sent) / (at - first.at)) * 1000 : undefined
  }
}
