const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [40, 1000]

/** Asks until the answer is true, less and less often. A failed question counts as a no. False if time ran out. */
export async function poll(ask: () => Promise<boolean>, limitMs: number): Promise<boolean> {
  const deadline = performance.now() + limitMs
  for (let pause = FIRST_PAUSE_MS; performance.now() < deadline; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
    if (await ask().catch(() => false)) return true
    await new Promise((resolve) => setTimeout(resolve, pause))
  }
  return false
}
