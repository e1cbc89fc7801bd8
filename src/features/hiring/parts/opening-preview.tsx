import { Eye } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import type * as z from 'zod/mini'
import { config } from '#client/config.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { rulesFrom } from '#protocol/hiring/stages.ts'
import { Button } from '#ui/button.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { TextArea, TextField } from '#ui/field.tsx'
import { Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import type { OpeningDraft } from '../opening-draft.ts'
import { rulesOf, type OpeningInput, type OpeningLimits } from '../operations/opening-input.ts'
import { Terms } from './terms.tsx'

interface Props {
  group: Group
  values: OpeningDraft
  schema: z.ZodMiniType<OpeningInput>
  limits: OpeningLimits
}

function Preview({ group, values, schema, limits }: Props): ReactNode {
  const input = schema.safeParse(values).data
  if (!input)
    return <Notice>{t`Fill in the title, description and stake, and check the other fields, to see a preview.`}</Notice>
  return (
    <Stack>
      <Terms
        group={group}
        rewardPerBlock={input.reward ?? 0n}
        stake={input.stake}
        unstaking={values.isAnnouncement ? null : (input.unstaking ?? limits.leastUnstaking)}
        starts={input.startsAt}
        deadline={input.closesAt}
        rules={config.gatewayFeatures && !values.isAnnouncement ? rulesFrom(rulesOf(input)) : undefined}
        texts={{ description: input.description, applicationDetails: null, hiringLimit: input.places }}
      />
      {values.questions.map(({ text, type }, position) => {
        const Field = type === 'TEXT' ? TextField : TextArea
        return text.trim() && <Field key={position} label={text} disabled />
      })}
    </Stack>
  )
}

export function PreviewButton(props: Props): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <Dialog
      title={props.values.title.trim() || t`Preview`}
      description={props.values.shortDescription.trim() || t`This is what applicants will see.`}
      trigger={<Button icon={Eye}>{t`Preview the opening`}</Button>}
      open={isOpen}
      onOpenChange={setOpen}
    >
      <Preview {...props} />
    </Dialog>
  )
}
