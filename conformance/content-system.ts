import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { allClasses, planClasses } from '#protocol/directory/files/import-classes.ts'
import { EMPTY, Ledger } from '#protocol/directory/ledger.ts'
import type { Class, Property } from '#protocol/directory/model.ts'
import { ADD_PLAYLISTS } from '#protocol/directory/playlist.ts'
import { inEnglish } from '#protocol/directory/refusal.ts'
import { applyTo } from '#protocol/directory/sending.ts'

type Stated = Record<string, unknown> & { name?: string; classId?: string; newProperties?: Stated[] }

/** A property as a file would state it. */
const restated = (classes: Class[], { type, maxItems, maxLength, classId, isRequired, description }: Property) => ({
  description,
  type: maxItems === null ? type : `${type}Vec`,
  required: isRequired,
  maxItems: maxItems ?? undefined,
  maxTextLength: maxLength ?? undefined,
  classId: classes.find(({ id }) => id === classId)?.name,
})

/** Reads the file by itself, without the importer, and looks for each thing that it states. */
function differencesFrom(file: Stated, classes: Class[]): string[] {
  const found = classes.find(({ name }) => name === (file.classId ?? file.name))
  if (!found) return ['its class is missing']
  if (!file.newProperties) return found.description === file.description ? [] : ['the description differs']
  return file.newProperties.flatMap((stated) => {
    const property = found.properties.find(({ name }) => name === stated.name)
    if (!property) return `${stated.name} is missing`
    const expected: Stated = { description: '', required: false, ...stated }
    return Object.entries(restated(classes, property)).flatMap(([key, value]) =>
      value === expected[key] ? [] : `${key} of ${stated.name} differs`,
    )
  })
}

/** Imports the folder into a new network's directory, through the remarks' bytes and rules, and then once more. */
export async function checkContentSystem(folder: string): Promise<string[]> {
  const files = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => ({ name, bytes: readFileSync(join(folder, name)) }))
  if (!files.length) return ['The folder holds no .json file']
  const directory = new Ledger(EMPTY)
  await applyTo(directory, 'lead', ADD_PLAYLISTS)

  const { problems, operations } = planClasses(files, await allClasses(directory.read))
  if (problems.length) return problems.map(({ file, words }) => `${file}: ${inEnglish(words)}`)
  await applyTo(directory, 'lead', operations)

  const classes = await allClasses(directory.read)
  return [
    ...files.flatMap(({ name, bytes }) =>
      differencesFrom(JSON.parse(bytes.toString()) as Stated, classes).map((difference) => `${name}: ${difference}`),
    ),
    ...(planClasses(files, classes).operations.length ? ['A second import would change something'] : []),
  ]
}
