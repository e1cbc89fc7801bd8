import { FileQuestion, Unplug } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { t } from '#ui/text.ts'
import { Screen } from './screen.tsx'
import type { Problem } from './stream.ts'

interface Props {
  problem: Problem
  codec: string | null
  backdrop: string[]
  onRetry: () => void
}

export function ProblemScreen({ problem, codec, backdrop, onRetry }: Props): ReactNode {
  const shared = { backdrop, action: <Button onClick={onRetry}>{t`Try again`}</Button> }
  if (problem === 'format') {
    return (
      <Screen {...shared} icon={FileQuestion} title={t`Your browser cannot play this video’s format`}>
        {codec
          ? t`The file arrived, but this browser cannot decode it. Its codec is ${codec}. Try another browser.`
          : t`The file arrived, but this browser lacks its codec, or it is damaged. Try another browser.`}
      </Screen>
    )
  }
  return navigator.onLine ? (
    <Screen {...shared} icon={Unplug} title={t`This video cannot be reached`}>
      {t`None of the servers that deliver it answers. Your place is kept.`}
    </Screen>
  ) : (
    <Screen
      {...shared}
      icon={Unplug}
      title={t`You are offline`}
    >{t`It will go on when you are connected again.`}</Screen>
  )
}
