import { currentMember } from '#client/session.ts'
import { changeDraft, loadDrafts, putDraft, useDrafts, type Draft } from '../drafts.ts'
import type { StudioChannel } from '../permissions.ts'
import { BLANK_DETAILS } from '../video-details.ts'
import { readMedia, takeFrame, type ChosenMedia } from './read-media.ts'

const summaryOf = ({ file: { name, size }, info }: ChosenMedia): Draft['summary'] => ({ name, size, info })

const middleFrame = ({ file, info }: ChosenMedia) => takeFrame(file, info.duration / 2)

/** A draft that waits for this very file gets it, and no second one is made. */
export async function addDraft(file: File, channel: StudioChannel): Promise<void> {
  const [chosen, memberId] = [await readMedia(file), currentMember().id]
  await loadDrafts()
  const { drafts, media } = useDrafts.getState()
  const waiting = Object.values(drafts).find(
    (draft) =>
      draft.memberId === memberId &&
      !media[draft.id] &&
      draft.summary.name === file.name &&
      draft.summary.size === file.size,
  )
  const draft: Draft = waiting ?? {
    id: crypto.randomUUID(),
    memberId,
    channelId: channel.id,
    createdAt: Date.now(),
    summary: summaryOf(chosen),
    details: { ...BLANK_DETAILS, title: file.name.replace(/\.\w+$/, ''), language: channel.language ?? '' },
    thumbnail: await middleFrame(chosen),
    tracks: [],
  }
  putDraft(draft, chosen)
}

/** Nothing is paid yet, so it need not be the same file as before. */
export async function giveDraftFile(draft: Draft, file: File): Promise<void> {
  const chosen = await readMedia(file)
  const thumbnail = draft.thumbnail ?? (await middleFrame(chosen))
  changeDraft(draft.id, () => ({ summary: summaryOf(chosen), thumbnail }), chosen)
}
