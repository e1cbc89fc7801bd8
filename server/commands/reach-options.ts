import { Option } from 'commander'

/** Goes with `createNodeClient({ allowPrivate: flags.allowPrivateNodes })`. */
export const privateNodesOption = (): Option =>
  new Option('--allow-private-nodes', 'contact nodes at private and loopback addresses too; only for a chain you trust')
