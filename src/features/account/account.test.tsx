import { act, screen } from '@testing-library/react'
import { http, HttpResponse } from 'msw'
import { Route, Routes } from 'react-router'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { config } from '#client/config.ts'
import { wallet } from '#client/workers.ts'
import { answer, api, contentApi } from '#mocks/testing/api.ts'
import { MEMBER, renderPage } from '#mocks/testing/render.tsx'
import { wordsIn } from './operations/recover.ts'
import SignInPage from './pages/sign-in.tsx'
import SignUpPage from './pages/sign-up.tsx'
import PhraseReminder from './parts/phrase-reminder.tsx'
import { markSaved, markUnsaved } from './unsaved-phrases.ts'

afterEach(() => void vi.restoreAllMocks())

test.each([
  'Venture  increase session\n',
  '1. venture\r\n2. increase\r\n3. session',
  '“venture, increase, session.”',
  '\ufeffVENTURE\u00a0in\u00adcrease\tsession',
])('reads the words of the phrase %j', (text) => {
  expect(wordsIn(text)).toEqual(['venture', 'increase', 'session'])
})

test.each([
  ['/forum?page=2', '/forum'],
  ['//example.test/', '/'],
  ['/\\example.test', '/'],
  ['https://example.test', '/'],
])('leaves the sign-in page with next=%s for %s', (next, path) => {
  const url = `/signin?${new URLSearchParams({ next })}`
  const pages = (
    <Routes>
      <Route path="/signin" element={<SignInPage />} />
      <Route path="*" element={null} />
    </Routes>
  )
  const { router } = renderPage(pages, { url, member: MEMBER })
  expect(router.state.location.pathname).toBe(path)
})

test('reminds of a missing backup again a day after being put off, and never after it is made', async () => {
  markUnsaved(MEMBER.address)
  const { user, router } = renderPage(<PhraseReminder address={MEMBER.address} />)
  await user.click(screen.getByRole('button', { name: 'Remind me tomorrow' }))
  expect(screen.queryByText(/no backup yet/)).toBeNull()

  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 25 * 3_600_000)
  await act(() => router.navigate('/forum'))
  expect(screen.getByText(/no backup yet/)).toBeVisible()
  act(() => markSaved(MEMBER.address))
  expect(screen.queryByText(/no backup yet/)).toBeNull()
})

test('gives the faucet the captcha’s token, and asks for a new one after a refusal', async () => {
  config.captcha = { siteKey: 'site-key', scriptUrl: '/captcha.js' }
  onTestFinished(() => void delete config.captcha)
  window.matchMedia ??= () => ({ matches: false })
  const keys = { unfinishedSignUp: async () => null, beginSignUp: async () => MEMBER.address }
  vi.spyOn(wallet, 'open').mockResolvedValue(keys)
  const [tokens, widgets] = [[], []]
  api.use(
    contentApi.query('FindMembers', answer({ memberships: [] })),
    http.post('*/faucet/register', async ({ request }) => {
      tokens.push((await request.json()).captchaToken)
      return HttpResponse.json(
        { error: tokens.at(-1) ? 'HandleAlreadyRegistered' : 'MissingCaptchaToken' },
        { status: 400 },
      )
    }),
  )
  const { user } = renderPage(<SignUpPage />)

  const script = new URL(document.querySelector('script').src)
  expect(script.pathname).toBe('/captcha.js')
  window.hcaptcha = { render: (_, options) => widgets.push(options), remove: () => {} }
  await act(async () => window[script.searchParams.get('onload')]())
  expect(widgets).toMatchObject([{ sitekey: 'site-key' }])
  act(() => widgets[0].callback('solved'))

  for (const [label, text] of Object.entries({
    'E-mail': 'ann@example.test',
    Password: 'Correct-Horse-9!',
    Handle: 'ann',
  })) {
    await user.click(screen.getByLabelText(label))
    await user.paste(text)
  }
  await user.click(screen.getByRole('button', { name: 'Create account' }))
  await screen.findByText('That handle is taken. Choose another.')
  await user.click(screen.getByRole('button', { name: 'Create account' }))
  await screen.findByText(/Complete the check that you are human/)
  expect(tokens).toEqual(['solved', undefined])
  expect(widgets.length).toBeGreaterThan(1)
})
