import { Download } from 'lucide-react'
import { useCallback, useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { Loaded } from '#client/loaded.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { EXPORTS } from '#protocol/directory/files/export-entities.ts'
import { FILE_LIMITS } from '#protocol/directory/files/findings.ts'
import { planEntities, type EntityPlan } from '#protocol/directory/files/import-entities.ts'
import type { Class } from '#protocol/directory/model.ts'
import { LEGACY_ENCODINGS } from '#protocol/legacy-encodings.ts'
import { Button } from '#ui/button.tsx'
import { Checkbox, Select } from '#ui/field.tsx'
import { FileDrop } from '#ui/file-drop.tsx'
import { Facts, Muted, Row, Section } from '#ui/layout.tsx'
import { saveFile } from '#ui/save-file.ts'
import { locale, t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { bytesOf, checked } from '../importing/checked.ts'
import { Review } from '../importing/review.tsx'
import { ClassFrame, WithClass } from '../parts/frames.tsx'
import { Table } from '../parts/table.tsx'
import { classPath } from '../paths.ts'
import { gateway } from '../source.ts'
import { formatItem } from '../words.ts'

const SAMPLE_ROWS = 10

interface Choice {
  file: File
  asNew: boolean
  encoding?: string
  /** Counts the choices, so that each starts a preview of its own. */
  round: number
}

function Sample({ owner, plan: { rows, counts } }: { owner: Class; plan: EntityPlan }): ReactNode {
  const columns = owner.properties.filter(({ name }) => rows.some(({ cells }) => cells.has(name)))
  return (
    <>
      <Facts
        facts={[
          [t`To add`, counts.added.toLocaleString(locale)],
          [t`To change`, counts.changed.toLocaleString(locale)],
          [t`Unchanged`, counts.unchanged.toLocaleString(locale)],
        ]}
      />
      <Table label={t`The first rows`} columns={[t`Row`, ...columns.map(({ name }) => name)]}>
        {rows.slice(0, SAMPLE_ROWS).map(({ row, cells }) => (
          <tr key={row}>
            <th scope="row">{row}</th>
            {columns.map(({ name, type }) => (
              <td key={name} dir="auto">
                {cells
                  .get(name)
                  ?.map((item) => formatItem(type, item))
                  .join(', ')}
              </td>
            ))}
          </tr>
        ))}
      </Table>
    </>
  )
}

function Preview({
  choice,
  onChange,
  ...props
}: {
  owner: Class
  choice: Choice
  onChange: (changes: Partial<Choice>) => void
}): ReactNode {
  // Each batch changes the class's count, and must not start the plan again.
  const [[owner], navigate] = [useState(props.owner), useNavigate()]
  const load = useCallback(
    async () => checked(await planEntities(gateway, owner, await bytesOf(choice.file), choice), owner),
    [owner, choice],
  )

  function finish(): void {
    showToast(t`“${choice.file.name}” is imported.`)
    void navigate(classPath(owner.id))
  }

  return (
    <Loaded load={load}>
      {(plan) => (
        <Review plan={plan} onDone={finish}>
          {plan.assumedEncoding && (
            <Select
              label={t`Encoding`}
              hint={t`The file does not say how it is encoded. If its letters look wrong below, choose another.`}
              value={plan.assumedEncoding}
              onChange={({ target }) => onChange({ encoding: target.value })}
            >
              {Object.keys(LEGACY_ENCODINGS).map((encoding) => (
                <option key={encoding}>{encoding}</option>
              ))}
            </Select>
          )}
          {plan.hasIds && (
            <Checkbox
              label={t`Add every row as new, as for a file from another network`}
              checked={choice.asNew}
              onChange={({ target }) => onChange({ asNew: target.checked })}
            />
          )}
          {plan.rows.length > 0 && <Sample owner={owner} plan={plan} />}
        </Review>
      )}
    </Loaded>
  )
}

function Import({ owner }: { owner: Class }): ReactNode {
  const [choice, setChoice] = useState<Choice>()
  const round = (choice?.round ?? 0) + 1
  const saveTemplate = (): void =>
    saveFile(`${owner.name}.csv`, new Blob([EXPORTS.csv(owner, [])], { type: 'text/csv' }))
  return (
    <>
      <FileDrop
        label={t`Choose a CSV or JSON file`}
        hint={t`One entity to a row, with the properties’ names above. Up to ${FILE_LIMITS.rows.toLocaleString(locale)} rows.`}
        accept=".csv,.tsv,.txt,.json"
        onFile={(file) => setChoice({ file, asNew: false, round })}
      />
      {choice ? (
        <Section title={choice.file.name}>
          <Preview
            key={choice.round}
            owner={owner}
            choice={choice}
            onChange={(changes) => setChoice({ ...choice, ...changes, round })}
          />
        </Section>
      ) : (
        <Row justify="space-between">
          <Muted>{t`A link is an id or a title. A list’s items stand between bars: one|two.`}</Muted>
          <Button icon={Download} onClick={saveTemplate}>{t`Empty sheet`}</Button>
        </Row>
      )}
    </>
  )
}

export default function ImportEntitiesPage(): ReactNode {
  return (
    <WithClass>
      {(owner) => (
        <ClassFrame owner={owner}>
          <MembersOnly invitation={t`Sign in to import entities.`}>{() => <Import owner={owner} />}</MembersOnly>
        </ClassFrame>
      )}
    </WithClass>
  )
}
