import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { refreshScreen } from '#client/graphql/apollo.ts'
import { CURATION_LIMITS } from '#protocol/curation.ts'
import { plural, t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { AddWatchedWords, RemoveWatchedWord } from '../queries.ts'
import { askGateway } from './ask-gateway.ts'

export const wordsInput = z.object({
  words: textInput(CURATION_LIMITS.watchedWords * CURATION_LIMITS.watchedWordLength),
})

export async function watchWords({ words }: z.infer<typeof wordsInput>): Promise<void> {
  const texts = words.split(/[\r\n,]+/).filter((text) => text.trim())
  const { addWatchedWords: added } = await askGateway(AddWatchedWords, { texts })
  await refreshScreen()
  if (added) showToast(plural(added, '# more word is watched.', '# more words are watched.'))
  else showToast(t`All of these are watched already.`, 'info')
}

export async function stopWatching(pattern: string): Promise<void> {
  await askGateway(RemoveWatchedWord, { pattern })
  await refreshScreen()
}
