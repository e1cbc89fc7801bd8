import { gql } from '@apollo/client'
import { screen } from '@testing-library/react'
import { HttpResponse } from 'msw'
import { expect, test } from 'vitest'
import { api, contentApi } from '#mocks/testing/api.ts'
import { renderPage } from '#mocks/testing/render.tsx'
import { Endless } from './endless.tsx'

const Rows = gql('query Rows($offset: Int, $limit: Int) { rows(offset: $offset, limit: $limit) { id } }')

function showList(server: { ids: string[]; isDown?: boolean }) {
  api.use(
    contentApi.query('Rows', ({ variables: { offset, limit } }) => {
      const rows = server.ids.slice(offset, offset + limit).map((id) => ({ __typename: 'Row', id }))
      return server.isDown ? new HttpResponse(null, { status: 503 }) : HttpResponse.json({ data: { rows } })
    }),
  )
  return renderPage(
    <Endless
      query={Rows}
      variables={{ list: Math.random() }}
      size={2}
      items={({ rows }) => rows}
      more="More"
      empty="Nothing"
    >
      {(rows) => rows.map(({ id }) => <p key={id}>{id}</p>)}
    </Endless>,
  )
}

const shown = () => screen.getAllByRole('paragraph').map((row) => row.textContent)

test('a row that something new has pushed onto the next page shows once', async () => {
  const server = { ids: ['c', 'b', 'a'] }
  const { user } = showList(server)
  const more = await screen.findByRole('button', { name: 'More' })
  server.ids.unshift('d')
  await user.click(more)
  await screen.findByText('a')
  expect(shown()).toEqual(['c', 'b', 'a'])
  expect(screen.queryByRole('button')).toBeNull()
})

test('a page that fails can be tried again, and those before it stay', async () => {
  const server = { ids: ['c', 'b', 'a'], isDown: false }
  const { user } = showList(server)
  const more = await screen.findByRole('button', { name: 'More' })
  server.isDown = true
  await user.click(more)
  const retry = await screen.findByRole('button', { name: 'Try again' })
  expect(shown()).toEqual(['c', 'b'])
  server.isDown = false
  await user.click(retry)
  await screen.findByText('a')
})

test('an empty list says so', async () => {
  showList({ ids: [] })
  await screen.findByText('Nothing')
})
