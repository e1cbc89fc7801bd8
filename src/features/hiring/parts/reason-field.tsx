import type { ReactNode } from 'react'
import type { Bind } from '#client/form.tsx'
import { TextArea } from '#ui/field.tsx'
import { t } from '#ui/text.ts'

export function ReasonField({ bind, isOptional }: { bind: Bind<{ reason: string }>; isOptional?: boolean }): ReactNode {
  const hint = isOptional ? t`Optional. The reason is public.` : t`The reason is public.`
  return <TextArea {...bind('reason')} label={t`Reason`} rows={3} hint={hint} />
}
