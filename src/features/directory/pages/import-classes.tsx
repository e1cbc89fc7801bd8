import { useCallback, useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { Loaded } from '#client/loaded.tsx'
import { useRole } from '#client/roles.ts'
import { allClasses, planClasses, type PlannedClass } from '#protocol/directory/files/import-classes.ts'
import { Button } from '#ui/button.tsx'
import { FileDrop } from '#ui/file-drop.tsx'
import { Facts, Muted, Row, Section } from '#ui/layout.tsx'
import { Badge, Notice } from '#ui/notice.tsx'
import { plural, t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { bytesOf, checked } from '../importing/checked.ts'
import { Review } from '../importing/review.tsx'
import { DirectoryFrame } from '../parts/frames.tsx'
import { PropertyList } from '../parts/property-list.tsx'
import { gateway } from '../source.ts'

function ClassPreview({
  planned: { name, description, isNew, properties, newSchemas },
}: {
  planned: PlannedClass
}): ReactNode {
  const state = isNew ? t`New class` : newSchemas.length ? t`Gets a new schema` : t`Exists already`
  return (
    <Section title={name} action={<Badge tone={isNew || newSchemas.length ? 'success' : undefined}>{state}</Badge>}>
      {description && <Muted>{description}</Muted>}
      {newSchemas.map((schema, at) => (
        <PropertyList key={at} properties={schema.map((property) => properties[property]!)} />
      ))}
    </Section>
  )
}

const totalsOf = (classes: PlannedClass[]): [string, string][] => [
  [t`New classes`, String(classes.filter(({ isNew }) => isNew).length)],
  [t`New schemas`, String(classes.flatMap(({ newSchemas }) => newSchemas).length)],
]

function Preview({ files }: { files: File[] }): ReactNode {
  const navigate = useNavigate()
  const load = useCallback(async () => {
    const read = await Promise.all(files.map(async (file) => ({ name: file.name, bytes: await bytesOf(file) })))
    return checked(planClasses(read, await allClasses(gateway)))
  }, [files])

  function finish(): void {
    showToast(t`The classes are imported. Each one’s permissions say who may add to it.`)
    void navigate('/directory')
  }

  return (
    <Loaded load={load}>
      {(plan) => (
        <Review plan={plan} onDone={finish}>
          <Facts facts={totalsOf(plan.classes)} />
          {plan.classes.map((planned) => (
            <ClassPreview key={planned.name} planned={planned} />
          ))}
        </Review>
      )}
    </Loaded>
  )
}

export default function ImportClassesPage(): ReactNode {
  const isLead = useRole('contentWorkingGroup')?.isLead
  const [{ files, round }, setChosen] = useState({ files: [] as File[], round: 0 })
  const choose = (files: File[]): void => setChosen({ files, round: round + 1 })
  // Class files and schema files often lie in two folders, so a second choice adds to the first.
  const add = (...more: File[]): void =>
    choose([...files.filter(({ name }) => more.every((file) => file.name !== name)), ...more])
  return (
    <DirectoryFrame>
      {isLead ? (
        <>
          <FileDrop
            label={t`Choose class and schema files`}
            hint={t`JSON files in the format of Joystream’s content system, such as book.json and book0.json.`}
            accept=".json,application/json"
            multiple
            onFile={add}
          />
          {files.length > 0 && (
            <>
              <Row justify="space-between">
                <Muted>
                  {plural(files.length, '# file is chosen. You can add more.', '# files are chosen. You can add more.')}
                </Muted>
                <Button onClick={() => choose([])}>{t`Start again`}</Button>
              </Row>
              <Preview key={round} files={files} />
            </>
          )}
        </>
      ) : (
        <Notice>{t`Only the content lead can import classes.`}</Notice>
      )}
    </DirectoryFrame>
  )
}
