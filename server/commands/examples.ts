import type { Command } from '#protocol/network/command.ts'
import type { Field } from '#protocol/network/fields.ts'

/** The end of a command's help. */
export const exampleText = (...lines: string[]): string => `\nExample:\n${lines.map((line) => `  ${line}`).join('\n')}`

const SAMPLES: Record<string, string> = {
  number: '1',
  size: '500GB',
  JOY: '0.5',
  text: 'eu-west',
  url: 'https://node.example.org/',
  bag: '7',
  'family:index': '0:1',
  'family:count': '0:2',
  hash: 'gW9T5gSXhgQB5LaqmnJrLVVpHawhM7youzHnuY6HyGBDy3',
  address: 'j4UxgNPhczqqaKPYTaQjPV4fqFZVdRQcQqWgRsRSh1jcD9rPm',
}

const sampleOf = ({ choices, unit }: Field): string | undefined =>
  choices ? Object.keys(choices)[0] : SAMPLES[unit.replace(',…', '')]

/** Values for the fields that a role's command needs, and for the first that it does not. */
export function sampleInput({ fields }: Command): [name: string, value: string | undefined][] {
  const firstOptional = Object.values(fields).find(({ isOptional }) => isOptional)
  return Object.entries(fields)
    .filter(([, field]) => !field.isOptional || field === firstOptional)
    .map(([name, field]) => [name, sampleOf(field)])
}
