import { Option } from 'commander'
import { userPath } from './serve.ts'

/** Goes with `loadKey(variable, flags.keyFile)`. */
export const keyFileOption = (variable: string): Option =>
  new Option(
    '--key-file <file>',
    `a polkadot.js key file to use instead of ${variable}; its password goes in ${variable}_PASSWORD`,
  ).argParser(userPath)
