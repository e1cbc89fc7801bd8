/** The commands of leads and operators, made from their descriptions in `protocol/network`. */
import { Command, Option } from 'commander'
import type * as described from '#protocol/network/command.ts'
import { distributionLead } from '#protocol/network/distribution-lead.ts'
import type { Field } from '#protocol/network/fields.ts'
import { distributionOperator, storageOperator } from '#protocol/network/operators.ts'
import { storageLead } from '#protocol/network/storage-lead.ts'
import { exampleText, sampleInput } from './examples.ts'
import { keyFileOption } from './key-options.ts'
import type { RoleFlags } from './send-role-command.ts'
import { chainOption, userPath } from './serve.ts'

const KEY_HELP = `
Environment:
  ACCOUNT_KEY           the role account’s recovery phrase, hex seed or secret URI
  ACCOUNT_KEY_PASSWORD  the password of the --key-file`

function optionFor(name: string, { label, hint, unit, isOptional }: Field): Option {
  const help = [`${label}${isOptional ? ' (optional)' : ''}.`, hint].filter(Boolean).join(' ')
  return new Option(`--${name} <${unit}>`, help).makeOptionMandatory(!isOptional)
}

const nameOf = (role: described.Role): string => role.title.toLowerCase().replace(' ', '-')

function exampleOf(role: described.Role, [name, description]: [string, described.Command]): string {
  const flags = sampleInput(description).map(([key, value]) => `--${key} ${value}`)
  return exampleText(['tributary', nameOf(role), name, ...flags, '--key-file role.json'].join(' '))
}

function subcommand(role: described.Role, name: string, description: described.Command): Command {
  const fields = Object.entries(description.fields)
  const command = new Command(name)
    .summary(description.title)
    .description(`${description.title}. ${description.description}`)
    .addHelpText('after', KEY_HELP)
    .addHelpText('after', exampleOf(role, [name, description]))
  for (const [key, field] of fields) command.addOption(optionFor(key, field))
  if (fields.some(([, { inFile }]) => inFile))
    command.option('--json-file <file>', 'a JSON file of these details; flags win over it', userPath)
  return command
    .addOption(chainOption())
    .addOption(keyFileOption('ACCOUNT_KEY'))
    .option('--dry-run', 'check the input and the key, and show the call and its fee, but send nothing')
    .action(async (flags: RoleFlags) => {
      const { runRoleCommand } = await import('./send-role-command.ts')
      await runRoleCommand(role, description, flags)
    })
}

export const nodeRoleCommands = [storageLead, storageOperator, distributionLead, distributionOperator].map(
  (role: described.Role) => {
    const commands = Object.entries(role.commands)
    const command = new Command(nameOf(role))
      .description(`Act as a ${role.title.toLowerCase()}, with the role’s key.`)
      .addHelpText('after', exampleOf(role, commands[0]!))
    for (const [name, description] of commands) command.addCommand(subcommand(role, name, description))
    return command
  },
)
