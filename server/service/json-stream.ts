/** Reads a JSON file of any length, a few values at a time. */
import { createReadStream } from 'node:fs'
import { JSONParser, TokenType } from '@streamparser/json'
import { decoderFor, unreadable } from './json-file.ts'

const MAX_DEPTH = 64
const OPENING = [TokenType.LEFT_BRACE, TokenType.LEFT_BRACKET]
const CLOSING = [TokenType.RIGHT_BRACE, TokenType.RIGHT_BRACKET]

export interface Found {
  /** The keys and positions that lead to the value. */
  at: (string | number)[]
  value: unknown
}

/** Gives the values at `paths`, such as `$.items.*`. A value that no path covers is held until the end. */
export async function* readJsonStream(file: string, paths: string[]): AsyncGenerator<Found[]> {
  const found: Found[] = []
  let [depth, line] = [0, 1]
  const parser = new JSONParser({ paths, keepStack: false })
  parser.onValue = ({ key, stack, value }) => found.push({ at: [...stack.slice(1).map((up) => up.key!), key!], value })
  parser.onToken = ({ token }) => {
    depth += Number(OPENING.includes(token)) - Number(CLOSING.includes(token))
    if (depth > MAX_DEPTH) throw new Error(`it nests more than ${MAX_DEPTH} deep`)
  }

  function parse(text: string): void {
    for (const part of text.split(/(?<=\n)/)) {
      try {
        parser.write(part)
      } catch (cause) {
        // The parser's message may quote a secret.
        throw depth > MAX_DEPTH ? cause : new Error(`line ${line} is not valid JSON`)
      }
      line += Number(part.endsWith('\n'))
    }
  }

  try {
    let decoder: ReturnType<typeof decoderFor> | undefined
    for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
      parse((decoder ??= decoderFor(chunk)).decode(chunk, { stream: true }))
      yield found.splice(0)
    }
    if (!parser.isEnded) throw new Error(decoder ? 'it ends too early, as if it had been cut short' : 'it is empty')
  } catch (cause) {
    throw unreadable(file, cause)
  }
}
