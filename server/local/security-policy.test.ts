import { expect, test } from 'vitest'
import { contentSecurityPolicy } from './security-policy.ts'

const directive = (name: string, config = {}, path = '/') =>
  contentSecurityPolicy(config, path)
    .split('; ')
    .find((text) => text.startsWith(`${name} `))

test('runs no inline or foreign script', () => {
  expect(directive('script-src')).toBe("script-src 'self' 'wasm-unsafe-eval'")
})

test.each([
  ['https://js.hcaptcha.com/1/api.js', 'https://hcaptcha.com https://*.hcaptcha.com'],
  ['https://nothcaptcha.com.example.test/api.js', 'https://nothcaptcha.com.example.test'],
])('lets in the captcha at %s', (scriptUrl, sources) => {
  const config = { captcha: { siteKey: 'key', scriptUrl } }
  expect(directive('script-src', config)).toBe(`script-src 'self' 'wasm-unsafe-eval' ${sources}`)
  expect(directive('frame-src', config)).toBe(`frame-src 'self' ${sources}`)
})

test('lets other sites frame only the player', () => {
  expect(directive('frame-ancestors', {}, '/embed/7?t=3')).toBe('frame-ancestors *')
  for (const path of ['/', '/settings/money', '/embed/7/../../settings'])
    expect(directive('frame-ancestors', {}, path)).toBe("frame-ancestors 'none'")
})
