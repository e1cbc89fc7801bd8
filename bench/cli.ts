/** `npm run bench [-- name…]` runs `<name>.bench.ts`, or all of them. A missed target is reported, and is no failure. */
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import type { Figure } from './figure.ts'

const known = readdirSync(import.meta.dirname).flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? [])
const asked = process.argv.slice(2)
const unknown = asked.find((name) => !known.includes(name))
if (unknown) {
  console.error(`There is no benchmark named “${unknown}”. Choose from: ${known.join(', ')}.`)
  process.exit(2)
}

const rounded = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 })

function verdict({ value, atLeast, atMost }: Figure): string {
  if (atLeast !== undefined) return `${value >= atLeast ? 'meets' : 'MISSES'} ≥ ${rounded(atLeast)}`
  if (atMost !== undefined) return `${value <= atMost ? 'meets' : 'MISSES'} ≤ ${rounded(atMost)}`
  return ''
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`)
for (const name of asked.length ? asked : known) {
  console.log(`\n${name}`)
  const { default: measure } = (await import(`./${name}.bench.ts`)) as { default: () => Promise<Figure[]> }
  for (const figure of await measure())
    console.log(
      `  ${figure.name.padEnd(64)}${rounded(figure.value).padStart(9)} ${figure.unit.padEnd(9)}${verdict(figure)}`,
    )
}
process.exit()
