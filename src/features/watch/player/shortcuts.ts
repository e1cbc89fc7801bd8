import { MediaUIEvents as Request } from 'media-chrome/dist/constants.js'
import { t } from '#ui/text.ts'
import { SPEEDS } from './preferences.ts'

/** Each row of the help panel: keys, and what they do. */
export const shortcutList = (): [keys: string[], action: string][] => [
  [['K', t`Space`], t`Play or pause`],
  [['←', '→'], t`Skip 5 seconds`],
  [['J', 'L'], t`Skip 10 seconds`],
  [['0', '9'], t`Jump to 0 to 90%`],
  [['↑', '↓'], t`Volume`],
  [['M'], t`Mute`],
  [['<', '>'], t`Speed`],
  [['C'], t`Subtitles`],
  [['F'], t`Full screen`],
  [['P'], t`Picture in picture`],
  [['N'], t`Next video`],
  [['?'], t`These shortcuts`],
]

/** Keys that scroll the page unless the player has the focus. */
const SCROLLING = ['arrowup', 'arrowdown', 'home', 'end']

/** Whether what has the focus needs this key itself. */
function isTaken(event: KeyboardEvent, key: string): boolean {
  const path = event.composedPath().filter((node) => node instanceof Element)
  const within = (selector: string): boolean => path.some((element) => element.matches(selector))
  if (within('textarea, select, [contenteditable], [role=dialog], [role=menu]')) return true
  if (within('input:not([type=range], [type=checkbox])')) return true
  if (key === ' ') return within('button, summary, [role=button], [role=switch], [type=checkbox]')
  if (key.length > 1 && within('[type=range]')) return true
  return SCROLLING.includes(key) && !within('media-controller')
}

export function toggleFullScreen(video: HTMLVideoElement): void {
  request(
    video,
    document.fullscreenElement ? Request.MEDIA_EXIT_FULLSCREEN_REQUEST : Request.MEDIA_ENTER_FULLSCREEN_REQUEST,
  )
}

function request(video: HTMLVideoElement, type: string): void {
  video.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true }))
}

interface Actions {
  next?: () => void
  help: () => void
}

/** Acts on a key pressed anywhere on the page, and says whether it was one of the player's. */
export function runShortcut(event: KeyboardEvent, video: HTMLVideoElement, { next, help }: Actions): boolean {
  const key = event.key?.toLowerCase()
  if (!key || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isTaken(event, key))
    return false

  const toggle = (): void => (video.paused ? void video.play().catch(() => {}) : video.pause())
  const skip = (seconds: number) => (): unknown => (video.currentTime = Math.max(0, video.currentTime + seconds))
  const jump = (share: number) => (): unknown => video.readyState && (video.currentTime = video.duration * share)
  const louder = (step: number) => (): unknown =>
    Object.assign(video, { muted: false, volume: Math.min(1, Math.max(0, video.volume + step)) })
  const faster = (step: number) => (): unknown =>
    (video.playbackRate = SPEEDS[SPEEDS.indexOf(video.playbackRate) + step] ?? video.playbackRate)

  const actions: Record<string, (() => unknown) | undefined> = {
    ' ': toggle,
    k: toggle,
    arrowleft: skip(-5),
    arrowright: skip(5),
    j: skip(-10),
    l: skip(10),
    home: jump(0),
    end: jump(1),
    arrowup: louder(0.1),
    arrowdown: louder(-0.1),
    m: () => (video.muted = !video.muted),
    '<': faster(-1),
    '>': faster(1),
    c: () => request(video, Request.MEDIA_TOGGLE_SUBTITLES_REQUEST),
    f: () => toggleFullScreen(video),
    p: () =>
      request(
        video,
        document.pictureInPictureElement ? Request.MEDIA_EXIT_PIP_REQUEST : Request.MEDIA_ENTER_PIP_REQUEST,
      ),
    n: next,
    '?': help,
  }
  const action = /^\d$/.test(key) ? jump(Number(key) / 10) : actions[key]
  if (!action) return false
  event.preventDefault()
  action()
  return true
}
