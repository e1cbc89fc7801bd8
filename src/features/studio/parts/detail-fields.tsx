import { useQuery } from '@apollo/client/react'
import type { ChangeEvent, ReactNode } from 'react'
import type { Bind } from '#client/form.tsx'
import { licences } from '#client/videos/licences.ts'
import { Checkbox, TextArea, TextField } from '#ui/field.tsx'
import { Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { CategoryChoices } from '../queries.ts'
import { isCustom, needsAttribution, type VideoDetails } from '../video-details.ts'
import { Choice, LanguageChoice, VisibilityChoice } from './choice.tsx'
import styles from './studio.module.css'

type Flag = 'enableComments' | 'isExplicit' | 'hasMarketing'

interface Props {
  details: VideoDetails
  onChange: (details: VideoDetails) => void
  bind: Bind<VideoDetails>
  /** Indexers read the date of first publication only when a video is created. */
  isNew: boolean
}

export function DetailFields({ details, onChange, bind, isNew }: Props): ReactNode {
  const categories = useQuery(CategoryChoices).data?.videoCategories ?? []
  const text = (name: Exclude<keyof VideoDetails, Flag>) => ({
    ...bind(name),
    value: details[name],
    onChange: ({ target }: ChangeEvent<{ value: string }>) => onChange({ ...details, [name]: target.value }),
  })
  const flag = (name: Flag) => ({
    name,
    checked: details[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => onChange({ ...details, [name]: target.checked }),
  })

  return (
    <Stack>
      <TextField {...text('title')} label={t`Title`} />
      <TextArea
        {...text('description')}
        label={t`Description (optional)`}
        hint={t`Lines that begin with a time, from 0:00 on, become chapters.`}
        rows={5}
      />
      <div className={styles.pair}>
        <Choice
          {...text('category')}
          label={t`Category`}
          none={t`None`}
          options={categories.map(({ id, name }) => [id, name ?? id])}
        />
        <LanguageChoice {...text('language')} label={t`Spoken language`} none={t`Not stated`} />
        <VisibilityChoice {...text('visibility')} />
        <Choice
          {...text('licence')}
          label={t`Licence`}
          none={t`Not stated`}
          options={licences().map(({ code, name }) => [String(code), name])}
        />
      </div>
      {needsAttribution(details.licence) && (
        <TextField
          {...text('attribution')}
          label={t`Attribution`}
          hint={t`Whom others must credit when they reuse it.`}
        />
      )}
      {isCustom(details.licence) && <TextArea {...text('customTerms')} label={t`Terms of use`} rows={3} />}
      {isNew && <TextField {...text('firstPublished')} type="date" label={t`First appeared elsewhere on (optional)`} />}
      <div className={styles.checks}>
        <Checkbox {...flag('enableComments')} label={t`Allow comments`} />
        <Checkbox {...flag('isExplicit')} label={t`Explicit: not suitable for everyone`} />
        <Checkbox {...flag('hasMarketing')} label={t`Contains paid promotion`} />
      </div>
    </Stack>
  )
}
