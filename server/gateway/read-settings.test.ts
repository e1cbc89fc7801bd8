import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { JOY } from '#protocol/joy.ts'
import { launch, scratchFolder } from '#server/testing/cli.ts'
import { readSettings } from './read-settings.ts'
import { toSettingsFile } from './settings-file.ts'
import { DEFAULT_SETTINGS, FAUCET_LIMITS, RATE_LIMITS } from './settings.ts'

function save(content: object) {
  const path = join(scratchFolder(), 'gateway.json')
  writeFileSync(path, content instanceof Buffer ? content : JSON.stringify(content))
  return path
}

const read = async (content: object, env = {}, defaults = DEFAULT_SETTINGS) => ({
  ...defaults,
  ...(await readSettings(save(content), defaults, env)),
})

test('a file changes only what it names', async () => {
  const file = {
    appUrl: ' https://Tube.example.test/ ',
    trustProxy: ['loopback', '10.0.0.0/8', 'fd00::1'],
    rateLimits: { 'POST /login': { requests: 3 } },
    faucetCredit: 2.5,
  }
  expect(await read(file)).toEqual({
    ...DEFAULT_SETTINGS,
    appUrl: 'https://tube.example.test',
    trustProxy: file.trustProxy,
    rateLimits: { ...RATE_LIMITS, 'POST /login': { requests: 3, minutes: 5 } },
    faucetCredit: (5n * JOY) / 2n,
    faucetLocked: (5n * JOY) / 2n,
  })
})

test('limits are switched on and off only by name', async () => {
  const relaxed = { ...DEFAULT_SETTINGS, rateLimits: false, faucetLimits: false } as const
  expect(await read({})).toEqual(DEFAULT_SETTINGS)
  expect(await read({ rateLimits: false })).toMatchObject({ rateLimits: false, faucetLimits: FAUCET_LIMITS })
  expect(await read({ rateLimits: true }, {}, relaxed)).toMatchObject({ rateLimits: RATE_LIMITS, faucetLimits: false })
})

test.each([
  ['UTF-8 with a byte-order mark', 'utf8'],
  ['UTF-16', 'utf16le'],
] as const)('reads a file saved as %s', async (_, encoding) => {
  expect((await read(Buffer.from('\ufeff{\r\n"appName": "Télé"}\r\n', encoding))).appName).toBe('Télé')
})

test.each([
  [{ appname: 'Tube' }, /Unknown key "appname"\. The keys are .*appName/],
  [{ rateLimits: { 'POST /logon': {} } }, /rateLimits: Unknown key "POST \/logon"/],
  [{ faucetLimits: { perIp: { gift: 2 } } }, /faucetLimits\.perIp: Unknown key "gift"/],
  [{ captcha: { siteKey: 'a', secret: 'b' } }, /captcha: Unknown key "secret"/],
  [{ rateLimits: 'false' }, /rateLimits: /],
  [{ appUrl: 'tube.example.test' }, /appUrl: Expected a URL/],
  [{ allowedOrigins: ['https://a.test/app'] }, /allowedOrigins\[0\]: Expected only a scheme/],
  [{ allowedOrigins: ['https://*.a.test'] }, /allowedOrigins\[0\]/],
  [{ trustProxy: ['0.0.0.0/0'] }, /trustProxy\[0\]: Expected an IP address/],
  [{ sessionIdleHours: 0 }, /sessionIdleHours/],
  [{ faucetCredit: '1,500' }, /faucetCredit: Expected an amount/],
  [{ faucetLocked: 6 }, /faucetLocked is more than faucetCredit/],
  [{ captcha: { siteKey: 'a' } }, /CAPTCHA_SECRET must be set/],
  [{ format: 2 }, /format 1 only/],
])('names the fault in %j', async (file, message) => {
  await expect(read(file)).rejects.toThrow(message)
})

test.each([
  ['SMTP_URL', 'user:hunter2@mail.test'],
  ['SMTP_URL', 'smtp://user:hunter2/x@mail.test'],
  ['FAUCET_BYPASS_KEY', 'hunter2'],
  ['CAPTCHA_SECRET', 'hunter2'],
])('names a fault in %s without quoting it', async (name, value) => {
  const { message } = await read({}, { [name]: value }).catch((error) => error)
  expect(message).toContain(name)
  expect(message).not.toContain('hunter2')
})

test('settings that are written out read back the same, and hold no secret', async () => {
  const env = {
    CAPTCHA_SECRET: 'hunter2',
    FAUCET_BYPASS_KEY: 'hunter2'.repeat(3),
    SMTP_URL: 'smtp://a:hunter2@mail.test',
  }
  const settings = await read({ captcha: { siteKey: 'a' }, faucetCredit: 100, faucetLocked: '0.0000000001' }, env)
  expect(JSON.stringify(toSettingsFile(settings))).not.toContain('hunter2')
  expect(await read(toSettingsFile(settings), env)).toEqual(settings)
})

test('the gateway command checks a file, and lets a flag win over it', async () => {
  const check = (file: object) => launch(['gateway', '--check', '--app-name', 'Flag', '--config', save(file)]).exited
  const [good, bad] = [await check({ appName: 'File', sessionMaxHours: 2 }), await check({ colour: 'red' })]
  expect(JSON.parse(good.stdout)).toMatchObject({ appName: 'Flag', sessionMaxHours: 2 })
  expect(good.code).toBe(0)
  expect(bad).toMatchObject({ code: 1, stderr: expect.stringMatching(/^Cannot use .*Unknown key "colour".*\n$/) })
})
