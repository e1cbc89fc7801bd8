/**
 * Renders the demo's clips and pictures into `../media`. Needs ffmpeg and a Chromium.
 * VP9 with Opus in WebM plays in every Chromium build, also those without proprietary codecs.
 *
 *     npx tsx mocks/demo/clips/render.ts [scene…]
 */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { findChromium } from '../../../scripts/chromium.js'

const [SECONDS, FPS] = [12, 24]
const THUMBNAIL_FRAME = 9 * FPS
/** These scenes also give a channel its avatar. */
const AVATARS = ['dawn', 'sunflower', 'galaxy', 'highway']

const media = join(import.meta.dirname, '../media')
const ffmpeg = (...args: string[]): unknown =>
  execFileSync('ffmpeg', ['-y', '-v', 'error', ...args], { stdio: 'inherit' })

/** A quiet chord that swells and fades, in a key of its own for each clip. */
function chord(position: number): string {
  const root = 146.83 * 2 ** (((position * 5) % 12) / 12)
  const voices = [1, 1.5, 2, 2.52].map((ratio, i) => `sin(2*PI*${root * ratio}*t)*(1+sin(t*${0.5 + i * 0.3}))`)
  return `aevalsrc=0.015*sin(PI*t/${SECONDS})*(${voices.join('+')}):d=${SECONDS}`
}

const browser = await chromium.launch({ executablePath: findChromium() })
const page = await browser.newPage()
const source = readFileSync(join(import.meta.dirname, 'scenes.js'), 'utf8').replaceAll('export ', '')
await page.addScriptTag({ content: source })
const names = await page.evaluate<string[]>('Object.keys(scenes)')
const wanted = process.argv.slice(2)

for (const [position, name] of names.entries()) {
  if (wanted.length && !wanted.includes(name)) continue
  const frames = mkdtempSync(join(tmpdir(), 'tributary-clip-'))
  for (let frame = 0; frame < SECONDS * FPS; frame++) {
    const url = await page.evaluate<string>(`{
      const canvas = Object.assign(document.createElement('canvas'), { width: W, height: H })
      scenes.${name}(canvas.getContext('2d', { willReadFrequently: true }), ${frame / FPS})
      canvas.toDataURL('image/jpeg', 0.98)
    }`)
    writeFileSync(join(frames, `${frame}.jpg`), Buffer.from(url.split(',')[1]!, 'base64'))
  }

  const input = ['-framerate', String(FPS), '-i', join(frames, '%d.jpg')]
  const video = [
    '-vf',
    'scale=out_range=tv',
    '-pix_fmt',
    'yuv420p',
    '-c:v',
    'libvpx-vp9',
    '-crf',
    '33',
    '-b:v',
    '220k',
    '-g',
    String(4 * FPS),
    '-passlogfile',
    join(frames, 'pass'),
  ]
  ffmpeg(...input, ...video, '-pass', '1', '-cpu-used', '4', '-f', 'null', '-')
  ffmpeg(
    ...input,
    '-f',
    'lavfi',
    '-i',
    chord(position),
    ...video,
    '-pass',
    '2',
    '-cpu-used',
    '3',
    '-c:a',
    'libopus',
    '-b:a',
    '16k',
    '-cues_to_front',
    '1',
    join(media, `${name}.webm`),
  )

  const still = ['-i', join(frames, `${THUMBNAIL_FRAME}.jpg`)]
  ffmpeg(...still, '-quality', '76', join(media, `${name}.webp`))
  if (AVATARS.includes(name)) ffmpeg(...still, '-vf', 'crop=400:400,scale=160:160', join(media, `${name}-avatar.webp`))
  rmSync(frames, { recursive: true })
  console.log(name)
}
await browser.close()
