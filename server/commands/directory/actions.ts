import { EXPORTS, type ExportFormat } from '#protocol/directory/files/export-entities.ts'
import { named, placeInWords, type Finding, type Plan } from '#protocol/directory/files/findings.ts'
import { allClasses, planClasses, type PlannedProperty } from '#protocol/directory/files/import-classes.ts'
import { findingOf, planEntities } from '#protocol/directory/files/import-entities.ts'
import type { Class, Entity } from '#protocol/directory/model.ts'
import { ADD_PLAYLISTS } from '#protocol/directory/playlist.ts'
import { inEnglish, Refusal } from '#protocol/directory/refusal.ts'
import { actorFor } from '#protocol/directory/sending.ts'
import { SetupError } from '#server/service/errors.ts'
import { readInput, readJsonFiles } from './files.ts'
import { actorsOf, keyOf, openGateway, sendAll, type Flags, type Gateway } from './network.ts'

const SHOWN = { problems: 50, rows: 10 }

/** Files come from anywhere, and a terminal obeys control characters. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

const told = (finding: Finding): string =>
  printable([inEnglish(placeInWords(finding)), inEnglish(finding.words)].filter(Boolean).join(': '))

function refuse(problems: Finding[]): never {
  const more = problems.length > SHOWN.problems ? [`… and ${problems.length - SHOWN.problems} more.`] : []
  throw new SetupError([...problems.slice(0, SHOWN.problems).map(told), ...more, 'Nothing was sent.'].join('\n'))
}

async function carryOut(flags: Flags, gateway: Gateway, plan: Plan, preview: string[], owner?: Class): Promise<void> {
  const { operations, problems, notes } = plan
  for (const note of notes) console.error(`Note: ${told(note)}`)
  if (problems.length) refuse(problems)
  for (const line of preview) console.log(printable(line))
  if (!operations.length) return console.log('The directory has all of this already.')

  const key = await keyOf(flags)
  if (!key && !flags.dryRun)
    throw new SetupError('Set ACCOUNT_KEY, or give --key-file, or --data for a local network. --dry-run needs none.')
  const actor = await actorFor(gateway.source, key ? await actorsOf(gateway, key) : ['lead'], operations).catch(
    (error: unknown) => {
      if (error instanceof Refusal) refuse([findingOf(plan, error, owner)])
      throw error
    },
  )
  if (flags.dryRun) console.log(`This would apply, as ${actor}. Nothing was sent.`)
  else await sendAll(flags, gateway, { key: key!, actor }, operations)
}

function describe({ name, type, target, maxItems, maxLength, isRequired }: PlannedProperty): string {
  const facts = [
    target ?? type,
    maxLength && `${maxLength} characters`,
    maxItems && `up to ${maxItems}`,
    isRequired && 'required',
  ]
  return `    ${name}: ${facts.filter(Boolean).join(', ')}`
}

export async function importClasses(paths: string[], flags: Flags): Promise<void> {
  const [files, gateway] = [await readJsonFiles(paths), await openGateway(flags)]
  const plan = planClasses(files, await allClasses(gateway.source))
  const preview = plan.classes.flatMap(({ name, isNew, properties, newSchemas }) => [
    `${name} (${isNew ? 'new class' : 'exists'})`,
    ...newSchemas.flatMap((schema) => ['  New schema', ...schema.map((at) => describe(properties[at]!))]),
  ])
  await carryOut(flags, gateway, plan, preview)
}

async function classNamed({ source }: Gateway, name: string): Promise<Class> {
  const classes = await allClasses(source)
  const found = named(classes, name)
  if (found) return found
  throw new SetupError(
    `There is no class “${name}”. The directory has: ${classes.map(({ name }) => name).join(', ') || 'none'}.`,
  )
}

export async function importEntities(
  className: string,
  file: string,
  flags: Flags & { asNew?: true; encoding?: string },
): Promise<void> {
  const [bytes, gateway] = [await readInput(file), await openGateway(flags)]
  const owner = await classNamed(gateway, className)
  const plan = await planEntities(gateway.source, owner, bytes, flags)
  const { rows, counts, assumedEncoding } = plan
  if (assumedEncoding && !flags.encoding)
    console.error(
      `Note: The file is not Unicode, and was read as ${assumedEncoding}. If its letters look wrong, give --encoding.`,
    )

  const sample = rows.slice(0, SHOWN.rows).map(({ cells }) => {
    const filled = owner.properties.filter(({ name }) => cells.get(name)?.length)
    return `  ${filled.map(({ name }) => `${name}: ${cells.get(name)!.join(' | ')}`).join('; ')}`
  })
  const summary = `${owner.name}: ${counts.added} to add, ${counts.changed} to change, ${counts.unchanged} unchanged`
  await carryOut(flags, gateway, plan, [summary, ...sample, ...(rows.length > SHOWN.rows ? ['  …'] : [])], owner)
}

const PAGE = `query ($name: String!, $after: Int) {
  page: directorySearch(className: $name, where: { number_gt: $after }, limit: 1000) { id }
}`

export async function exportEntities(className: string, flags: Flags & { format: ExportFormat }): Promise<void> {
  const gateway = await openGateway(flags)
  const [owner, entities] = [await classNamed(gateway, className), [] as Entity[]]
  for (let after = 0; ;) {
    const { page } = await gateway.ask<{ page: { id: string }[] }>(PAGE, { name: owner.name, after })
    if (!page.length) break
    const found = await gateway.source(
      'entity',
      page.map(({ id }) => id),
    )
    entities.push(...found.filter((entity) => entity !== null))
    after = Number(page.at(-1)!.id)
  }
  process.stdout.write(EXPORTS[flags.format](owner, entities))
}

export async function addPlaylists(flags: Flags): Promise<void> {
  await carryOut(
    flags,
    await openGateway(flags),
    { operations: ADD_PLAYLISTS, places: [], problems: [], notes: [] },
    [],
  )
}
