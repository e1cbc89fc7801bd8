import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { AmountField } from '#client/amount-field.tsx'
import { Form } from '#client/form.tsx'
import { formatJoy } from '#client/money.ts'
import { titleOf } from '#client/title.ts'
import { JOY } from '#protocol/joy.ts'
import { Button } from '#ui/button.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { TextArea } from '#ui/field.tsx'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { buildTip, sendTip, tipInput } from '../operations/send-tip.ts'
import { TipTiers, type FullVideo } from '../queries.ts'

const SMALL_TIP = 10

/** As if it were typed, so that the cost follows. */
function fillAmount(form: HTMLFormElement, whole: number): void {
  const field = form.elements.namedItem('amount') as HTMLInputElement
  if (field.readOnly) return
  field.value = String(whole)
  field.dispatchEvent(new Event('input', { bubbles: true }))
}

export default function TipDialog({ video, onClose }: { video: FullVideo; onClose: () => void }): ReactNode {
  const tiers = useQuery(TipTiers).data?.tipTiers
  const suggestions = new Set([SMALL_TIP, ...(tiers ? [tiers.SILVER, tiers.GOLD, tiers.DIAMOND] : [])])
  const inJoy = (whole: number): string => formatJoy(BigInt(whole) * JOY)
  return (
    <Dialog
      title={t`Tip ${titleOf(video.channel)}`}
      description={t`All of it goes to the channel. A tip is public, and cannot be taken back.`}
      open
      onOpenChange={onClose}
    >
      <Form
        schema={tipInput}
        submitLabel={t`Send tip`}
        cost={(tip) => buildTip(video, tip)}
        onSubmit={async (tip, report) => {
          await sendTip(video, tip, report)
          showToast(t`You tipped ${formatJoy(tip.amount)}. Thank you!`)
          onClose()
        }}
      >
        {(bind) => (
          <>
            <AmountField {...bind('amount')} label={t`Amount in JOY`} defaultValue={SMALL_TIP} />
            <Row gap={2}>
              {[...suggestions].map((whole) => (
                <Button key={whole} onClick={({ currentTarget }) => fillAmount(currentTarget.form!, whole)}>
                  {inJoy(whole)}
                </Button>
              ))}
            </Row>
            {video.isCommentSectionEnabled && (
              <TextArea
                {...bind('message')}
                label={t`Message`}
                rows={2}
                hint={
                  tiers &&
                  t`Optional. It shows as a comment, and from ${inJoy(tiers.SILVER)} it stands above the others.`
                }
              />
            )}
          </>
        )}
      </Form>
    </Dialog>
  )
}
