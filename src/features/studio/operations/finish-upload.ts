import { AppError } from '#client/errors.ts'
import type { Report } from '#client/transactions/run.ts'
import { hashFile } from '#client/uploads/hash-file.ts'
import type { PaidObject } from '#client/uploads/state.ts'
import { startUploads } from '#client/uploads/upload-objects.ts'
import type { HashedFile } from '#protocol/publishing.ts'
import { formatBytes } from '#ui/format.ts'
import { t } from '#ui/text.ts'

/** Uploads the file of an object whose upload was interrupted. It is paid for already, and must be the very same. */
export async function finishUpload(object: PaidObject & HashedFile, file: File, report: Report): Promise<void> {
  const onProgress = (fraction: number): void => report(t`Checking the file… ${Math.round(fraction * 100)}%`)
  onProgress(0)
  if (file.size !== object.size || (await hashFile(file, onProgress)).hash !== object.hash)
    throw new AppError(
      'WrongFile',
      t`“${file.name}” is not the file that was paid for, which has ${formatBytes(object.size)}. To use another, replace it under Edit.`,
    )
  startUploads([{ objectId: object.objectId, bagId: object.bagId, file }])
}
