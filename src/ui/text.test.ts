import { expect, onTestFinished, test } from 'vitest'
import { plural, setLanguage, t } from './text.ts'

test('a catalogue translates text, moves its values and picks the language’s plural', () => {
  onTestFinished(() => setLanguage('en', {}))
  setLanguage('pl', { '{0} replied to {1}': 'Do {1} odpowiada {0}', '# videos|few': '# filmy' })

  expect(t`${'ann'} replied to ${'bob'}`).toBe('Do bob odpowiada ann')
  expect(plural(3, '# video', '# videos')).toBe('3 filmy')
  expect(t`Not yet translated`).toBe('Not yet translated')
})
