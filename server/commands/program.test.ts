import type { Command } from 'commander'
import { expect, test } from 'vitest'
import { distributionLead } from '#protocol/network/distribution-lead.ts'
import { distributionOperator, storageOperator } from '#protocol/network/operators.ts'
import { storageLead } from '#protocol/network/storage-lead.ts'
import { sampleInput } from './examples.ts'
import { program } from './program.ts'

const everyCommand = (command: Command, name = command.name()): [string, Command][] => [
  [name, command],
  ...command.commands.flatMap((child) => everyCommand(child, `${name} ${child.name()}`)),
]

function helpOf(command: Command) {
  let help = ''
  command.configureOutput({ writeOut: (text) => void (help += text) }).outputHelp()
  return help
}

test.each(everyCommand(program))('the help of “%s” has an example, with options that exist', (name, command) => {
  const [, examples = ''] = helpOf(command).split(/^Examples?:/m)
  expect(examples).toContain(`${name} `)

  const known = everyCommand(command).flatMap(([, { options }]) => options.map(({ long }) => long))
  const lines = examples.split('\n').filter((line) => line.includes(`${name} `))
  expect([...known, '--help']).toEqual(expect.arrayContaining(lines.join(' ').match(/--[\w-]+/g) ?? []))
})

test('the roles’ examples hold values that their commands take', () => {
  const commands = [storageLead, storageOperator, distributionLead, distributionOperator].flatMap((role) =>
    Object.values(role.commands),
  )
  for (const command of commands)
    for (const [name, value] of sampleInput(command))
      expect(command.fields[name].parse(value), `${command.title}: --${name}`).toBeDefined()
})
