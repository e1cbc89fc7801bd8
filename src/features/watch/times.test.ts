import { expect, test } from 'vitest'
import { chaptersOf, parseLinkTime } from './times.ts'

test.each([
  ['65', 65],
  ['65s', 65],
  ['1m5s', 65],
  ['2m', 120],
  ['1h2m3s', 3723],
  ['1:05', 65],
  ['1:02:03', 3723],
  ['0', 0],
  ['1.5', 1.5],
  ['', null],
  ['-4', null],
  ['soon', null],
  ['1e9', null],
  ['1:75', null],
])('a link’s time “%s” is %s', (text, seconds) => {
  expect(parseLinkTime(text)).toBe(seconds)
})

test('chapters are read however they were typed', () => {
  const description = [
    'We meet at 9:30 every day.',
    '00:00 - Intro',
    '(1:05) The <b>plan</b> (in short)',
    '',
    '• 2:30 — 第三章',
    'Questions: 1:00:00',
  ].join('\r\n')
  expect(chaptersOf(description, 4000)).toEqual([
    { start: 0, title: 'Intro' },
    { start: 65, title: 'The <b>plan</b> (in short)' },
    { start: 150, title: '第三章' },
    { start: 3600, title: 'Questions' },
  ])
})

test('chapters end at a time that goes back, or past the end', () => {
  expect(chaptersOf('0:00 A\n0:20 B\n0:10 C\n0:30 D', 60)).toHaveLength(2)
  expect(chaptersOf('0:00 A\n0:20 B\n5:00 C', 60)).toHaveLength(2)
})

test.each([null, 'No times', '0:00 Alone', '0:10 Not from\n0:20 the start', '0:00\n0:10'])(
  '“%s” has no chapters',
  (description) => {
    expect(chaptersOf(description, 60)).toEqual([])
  },
)
