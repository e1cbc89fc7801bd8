import { useEffect, useRef, useState, type ReactNode } from 'react'
import { config } from '#client/config.ts'
import { AppError } from '#client/errors.ts'
import { Loaded } from '#client/loaded.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'

interface HCaptcha {
  render: (element: HTMLElement, options: object) => string
  remove: (widget: string) => void
}

/** The script calls the function of this name once it is ready. */
const ON_LOAD = 'onCaptchaLoad'

let loading: Promise<HCaptcha> | undefined

const loadCaptcha = (): Promise<HCaptcha> =>
  (loading ??= new Promise((resolve, reject) => {
    const url = new URL(config.captcha!.scriptUrl, location.href)
    url.searchParams.set('render', 'explicit')
    url.searchParams.set('onload', ON_LOAD)
    Reflect.set(window, ON_LOAD, () => resolve(Reflect.get(window, 'hcaptcha') as HCaptcha))
    const script = Object.assign(document.createElement('script'), { src: url.href })
    script.onerror = () => {
      loading = undefined
      script.remove()
      reject(
        new AppError('NoCaptcha', t`The check that you are human did not load. A content blocker may be stopping it.`),
      )
    }
    document.head.append(script)
  }))

function Widget({ api }: { api: HCaptcha }): ReactNode {
  const box = useRef<HTMLDivElement>(null)
  const [token, setToken] = useState('')
  useEffect(() => {
    const widget = api.render(box.current!, {
      sitekey: config.captcha!.siteKey,
      theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
      size: box.current!.clientWidth < 304 ? 'compact' : 'normal',
      callback: setToken,
      'expired-callback': () => setToken(''),
    })
    return () => api.remove(widget)
  }, [api])
  return (
    <>
      <div ref={box} />
      <input type="hidden" name="captchaToken" value={token} />
    </>
  )
}

/** Adds `captchaToken` to its form, where the faucet wants one. A token works once: change the `key` to get another. */
export function Captcha(): ReactNode {
  return (
    config.captcha && (
      <Loaded load={loadCaptcha} skeleton={<Skeleton count={1} />}>
        {(api) => <Widget api={api} />}
      </Loaded>
    )
  )
}
