import { program } from './commands/program.ts'
import { adoptPolkadotLog } from './service/polkadot-log.ts'

adoptPolkadotLog()
await program.parseAsync()
