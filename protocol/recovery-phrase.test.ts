import { mnemonicGenerate } from '@polkadot/util-crypto'
import { expect, test } from 'vitest'
import { holdsRecoveryPhrase } from './recovery-phrase.ts'

const words = mnemonicGenerate(12).split(' ')

test.for([
  ['as it is', words.join(' ')],
  ['of 24 words', mnemonicGenerate(24)],
  ['inside a sentence', `Help! I entered "${words.join(' ')}", and nothing happened.`],
  ['numbered, in capitals', words.map((word, position) => `${position + 1}.${word.toUpperCase()}`).join('\r\n')],
  ['as a Markdown table', `|${words.join('|')}|`],
  ['with a slip', words.with(5, 'mispelt').join(', ')],
])('a phrase is found %s', ([, text]) => expect(holdsRecoveryPhrase(text)).toBe(true))

test.for([
  ['nothing', ''],
  ['half a phrase', words.slice(6).join(' ')],
  [
    'prose',
    'I love this video because you can learn about the ocean, and all that live under the water, in one short film.',
  ],
  ['a long text', 'word and '.repeat(50_000)],
])('%s is no phrase', ([, text]) => expect(holdsRecoveryPhrase(text)).toBe(false))
