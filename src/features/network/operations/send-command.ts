import * as z from 'zod/mini'
import { hasKey } from '#client/as-role.ts'
import { AppError } from '#client/errors.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { doneId, prepare, type Command, type Input, type Role } from '#protocol/network/command.ts'
import { CommandError, type ChainView } from '#protocol/network/fields.ts'
import { refusalInWords } from '#protocol/network/refusals.ts'
import { translate } from '#ui/text.ts'

export type Texts = Record<string, string | undefined>

/** A command, with what the place from which it was opened already knows. */
export interface Task {
  role: Role
  command: Command
  /** Not asked for. */
  fixed?: Texts
  /** What the form starts with. */
  values?: Texts
}

const inWords = ({ text, subject }: CommandError): string => translate(text, subject)

/** An empty field clears a detail only if the form showed it, so nothing is lost that the page did not know of. */
export const commandInput = ({ command, fixed, values }: Task): z.ZodMiniType<Input> =>
  z.pipe(
    z.record(z.string(), z.string()),
    z.transform((typed: Record<string, string>, { issues }) => {
      const input: Input = {}
      for (const [name, field] of Object.entries(command.fields)) {
        const text = fixed?.[name] ?? typed[name]?.trim()
        try {
          input[name] = field.parse(text || (values?.[name] ? '' : undefined))
        } catch (error) {
          if (!(error instanceof CommandError)) throw error
          issues.push({ code: 'custom', input: text, path: [name], message: inWords(error) })
        }
      }
      return input
    }),
  )

export const buildCommand =
  ({ role, command }: Task, input: Input): Build =>
  ({ chain }) => {
    const view: ChainView = {
      read: (name, ...keys) => chain.read(name, ...keys),
      find: (name, ...keys) => chain.find(name, ...keys),
      parseAddress: (text) => chain.parseAddress(text),
    }
    return prepare(role, command, input, view, hasKey)
  }

/** Resolves with what to tell the member. */
export async function sendCommand(task: Task, input: Input, report: Report): Promise<string> {
  try {
    const { events } = await runTransaction(report, buildCommand(task, input))
    return translate(task.command.done, doneId(task.command, events))
  } catch (cause) {
    if (cause instanceof CommandError) throw new AppError(cause.name, inWords(cause), { cause })
    const refusal = refusalInWords((cause as Error).message)
    throw refusal ? new AppError('CommandRefused', translate(refusal), { cause }) : cause
  }
}
