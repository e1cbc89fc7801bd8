import { AppError } from '#client/errors.ts'
import { uploadFiles } from '#client/uploads.ts'
import { t } from '#ui/text.ts'
import { hashFile } from './read-media.ts'

interface PaidObject {
  id: string
  size: string
  ipfsHash: string
  storageBag: { id: string }
}

/** Uploads the file of a video whose upload was interrupted. It is paid for already, and must be the very same. */
export async function finishUpload(videoId: string, object: PaidObject, file: File): Promise<void> {
  const isSame = String(file.size) === object.size && (await hashFile(file)).hash === object.ipfsHash
  if (!isSame) throw new AppError('WrongFile', t`“${file.name}” is not the file that this video was published with.`)
  void uploadFiles(videoId, [{ objectId: object.id, bagId: object.storageBag.id, file }])
}
