import type { AppConfig } from '#protocol/config.ts'

/** hCaptcha's script brings its parts from other hosts of its domain. */
function captchaSources({ captcha }: AppConfig): string[] {
  if (!captcha || !URL.canParse(captcha.scriptUrl)) return []
  const { origin, hostname } = new URL(captcha.scriptUrl)
  return /(^|\.)hcaptcha\.com$/.test(hostname) ? ['https://hcaptcha.com', 'https://*.hcaptcha.com'] : [origin]
}

/** Other sites may frame the bare player, and nothing that a member could be tricked into clicking. */
const isEmbed = (path: string): boolean => /^\/embed\/\d+\/?(\?|$)/.test(path)

/** Scripts come from the build alone, and the faucet's captcha. Files, and uploads, go to whichever nodes the chain names. */
export function contentSecurityPolicy(config: AppConfig, path: string): string {
  const captcha = captchaSources(config)
  return Object.entries({
    'default-src': ["'self'"],
    'script-src': ["'self'", "'wasm-unsafe-eval'", ...captcha],
    'worker-src': ["'self'"],
    'style-src': ["'self'", "'unsafe-inline'", ...captcha],
    'frame-src': ["'self'", ...captcha],
    'connect-src': ['*', 'blob:'],
    'img-src': ['*', 'blob:', 'data:'],
    'media-src': ['*', 'blob:'],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'self'"],
    'frame-ancestors': [isEmbed(path) ? '*' : "'none'"],
  })
    .map(([directive, sources]) => [directive, ...sources].join(' '))
    .join('; ')
}
