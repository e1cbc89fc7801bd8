import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readSubtitles } from './subtitles.ts'

const srt = (text: string) => `1\n00:00:01,000 --> 00:00:02,500\n${text}\n`
const vtt = (text: string) => `WEBVTT\n\n00:00:01.000 --> 00:00:02.500\n${text}\n`
const read = (content: string | Uint8Array, hints?) => readSubtitles(new Blob([content]), hints)
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

/** Node writes few encodings, but reads them all. */
function encode(text: string, encoding: string) {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from(Array(256).keys()), { stream: true })
  return Uint8Array.from(text, (letter) => letters.indexOf(letter))
}

describe('SRT and WebVTT become strict WebVTT', () => {
  test.each([
    ['a mark, CRLF and a blank first line', `\ufeff\r\n${srt('Hello').replaceAll('\n', '\r\n')}`],
    ['old Mac line ends', srt('Hello').replaceAll('\n', '\r')],
    ['no numbers and no last line end', '00:00:01,000 --> 00:00:02,500\nHello'],
    ['short times and a tight arrow', '1\n0:0:1,0-->0:0:2.5\nHello'],
    [
      'coordinates, fonts and positions',
      '1\n00:00:01,000 --> 00:00:02,500 X1:4 Y1:9\n{\\an8}<font color="red">Hello</font>',
    ],
    ['a blank line after every line', srt('Hello').replaceAll('\n', '\n\n')],
    ['WebVTT after a blank line', `\n${vtt('Hello')}`],
    ['WebVTT with commas', `WEBVTT\n${srt('Hello')}`],
    [
      'WebVTT with comments and names',
      'WEBVTT - Title\n\nNOTE one\n\nintro\n00:01.000 --> 00:02.500\nHello\n\nNOTE\ntwo\n',
    ],
  ])('%s', async (_, content) => {
    expect(await read(content)).toEqual({ text: vtt('Hello'), cues: [{ start: 1, end: 2.5, text: 'Hello' }] })
  })

  test('cues are told apart without blank lines, and put in order', async () => {
    const { cues } = await read('2\n01:00:03,000 --> 01:00:04,000\n1984\n1\n00:00:01,000 --> 00:00:02,000\nOne\nTwo\n')
    expect(cues).toEqual([
      { start: 1, end: 2, text: 'One\nTwo' },
      { start: 3603, end: 3604, text: '1984' },
    ])
  })

  test('italics stay, and other signs stay text', async () => {
    const { text } = await read(srt('<I>A</I> <script> 5 < 6 & go --> on'))
    expect(text).toBe(vtt('<i>A</i> &lt;script&gt; 5 &lt; 6 &amp; go --&gt; on'))
  })

  test('WebVTT keeps its styles, settings and voices', async () => {
    const content =
      'WEBVTT\n\nSTYLE\n::cue { color: lime }\n\n00:00:01.000 --> 00:00:02.000 align:start\n<v Ann>Hi &amp; bye\n'
    expect((await read(content)).text).toBe(content)
  })
})

describe('encodings', () => {
  test.each([
    ['UTF-8', Buffer.from(srt('déjà vu'))],
    ['UTF-16', utf16(`\ufeff${srt('déjà vu')}`)],
    ['big-endian UTF-16', utf16(`\ufeff${srt('déjà vu')}`).swap16()],
    ['UTF-16 without a mark', utf16(srt('déjà vu'))],
  ])('%s is recognised', async (_, bytes) => {
    const { text, assumedEncoding } = await read(bytes)
    expect([text, assumedEncoding]).toEqual([vtt('déjà vu'), undefined])
  })

  test.each([
    ['windows-1252', 'déjà vu'],
    ['windows-1252', 'It’s “fine”, for 5 €…'],
    ['windows-1251', 'Привет, мир'],
    ['koi8-r', 'Привет, как твои дела сегодня?'],
    ['windows-1250', 'Nie wiem, co się stało. Może później.'],
    ['windows-1254', 'Değil mi? Şimdi çıkalım.', 'tr'],
    ['windows-1253', 'Καλημέρα, τι κάνεις;', 'el'],
    ['windows-1255', 'שלום, מה שלומך?', 'he'],
  ])('%s is guessed for “%s”, and named as a guess', async (encoding, line, language?) => {
    expect(await read(encode(srt(line), encoding), { language })).toMatchObject({
      text: vtt(line),
      assumedEncoding: encoding,
    })
  })

  test('a chosen encoding overrules the guess', async () => {
    const { text } = await read(encode(srt('Да.'), 'windows-1251'), { encoding: 'windows-1251' })
    expect(text).toBe(vtt('Да.'))
  })

  test('a stray byte does not spoil a UTF-8 file', async () => {
    const { cues } = await read(Buffer.concat([Buffer.from(srt('déjà vu')), Buffer.from('café', 'latin1')]))
    expect(cues[0].text).toBe('déjà vu\ncafé')
  })
})

describe('refusals', () => {
  test.each(['', 'WEBVTT\n\nNOTE nothing\n', 'Dear diary', srt('')])('no cues in %j', async (content) => {
    expect(await read(content)).toEqual({ refusal: 'NoCues' })
  })

  test('a broken time is named by its line, not dropped', async () => {
    const text = '00:00:7x,000 --> 00:00:09,000'
    expect(await read(`${srt('One')}\n2\n${text}\nTwo`)).toEqual({ refusal: 'BadTime', line: 6, text })
    expect(await read('1\n00:00:09,000 --> 00:00:08,000\nOne')).toMatchObject({ refusal: 'EndsBeforeStart', line: 2 })
  })

  test('any bytes after a cue give subtitles or a refusal', () =>
    fc.assert(
      fc.asyncProperty(fc.uint8Array({ maxLength: 200 }), async (bytes) => {
        const result = await read(Buffer.concat([Buffer.from(srt('One')), bytes]))
        expect('refusal' in result || result.cues[0].text.startsWith('One')).toBe(true)
      }),
      { seed: 1, numRuns: 100 },
    ))
})
