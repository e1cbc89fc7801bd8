import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { renderPage } from '#mocks/testing/render.tsx'
import { LinkedText } from './linked-text.tsx'

function linksIn(text: string) {
  renderPage(<LinkedText duration={100}>{text}</LinkedText>, { url: '/video/1' })
  expect(screen.getByRole('paragraph').textContent).toBe(text)
  return screen.queryAllByRole('link').map((link) => link.getAttribute('href'))
}

test('a time within the video is a link, and other numbers with a colon are not', () => {
  expect(linksIn('At 1:05, and (0:07): not 9:30, 16:9, 1:055 or v1:05.')).toEqual(['/video/1?t=65', '/video/1?t=7'])
})

test('an address leaves the sentence its punctuation', () => {
  expect(
    linksIn('See (https://example.test/a_b). Or https://example.test/x_(y), or http://example.test:10/0:15!'),
  ).toEqual(['https://example.test/a_b', 'https://example.test/x_(y)', 'http://example.test:10/0:15'])
})

test('markup and other schemes stay text', () => {
  expect(linksIn('<a href="javascript:alert(1)">x</a> [y](data:text/html,z) https://')).toEqual([])
})
