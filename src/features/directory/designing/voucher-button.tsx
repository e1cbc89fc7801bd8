import { Ticket } from 'lucide-react'
import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { DialogButton } from '#client/dialog-openers.tsx'
import { refTo } from '#protocol/directory/messages.ts'
import { TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { BatchDialog } from '../parts/batch-dialog.tsx'
import { ControllerField, controllerInput } from '../parts/controller.tsx'
import { limitInput } from './inputs.ts'

const voucherInput = z.object({ controller: controllerInput, limit: limitInput })

export default function VoucherButton({ classId }: { classId: string }): ReactNode {
  const dialog = (
    <BatchDialog
      title={t`Set a voucher`}
      description={t`A voucher gives one controller a limit of their own. Entities that they have already stay.`}
      submitLabel={t`Save voucher`}
      done={t`The voucher is saved.`}
      schema={voucherInput}
      operations={(voucher) => [{ setVoucher: { class: refTo(classId), ...voucher } }]}
    >
      {(bind) => (
        <>
          <ControllerField label={t`For`} error={bind('controller').error} />
          <TextField
            {...bind('limit')}
            label={t`Most entities`}
            hint={t`Leave it empty for the class’s own limit.`}
            inputMode="numeric"
          />
        </>
      )}
    </BatchDialog>
  )
  return <DialogButton icon={Ticket} dialog={dialog}>{t`Set a voucher`}</DialogButton>
}
