/** The field in which a recovery phrase belongs has this name. */
const PHRASE_FIELD = 'phrase'

/** The least that twelve words of a phrase take. Nothing shorter is worth loading the word list for. */
const SHORTEST_TEXT = 12 * 3 + 11

/** The word list comes with this, so only those who write something download it. */
export const loadPhraseCheck = () => import('#protocol/recovery-phrase.ts')

/** Whether a recovery phrase stands in a field of the form where others would read it. */
export async function exposesPhrase(form: HTMLFormElement): Promise<boolean> {
  const isSecret = (name: string): boolean => name === PHRASE_FIELD || /password/i.test(name)
  const texts = [...new FormData(form)].flatMap(([name, value]) =>
    typeof value === 'string' && value.length >= SHORTEST_TEXT && !isSecret(name) ? value : [],
  )
  return texts.length > 0 && texts.some((await loadPhraseCheck()).holdsRecoveryPhrase)
}
