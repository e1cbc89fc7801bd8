import { expose, proxy } from 'comlink'
import type { WalletConfig } from './types.ts'
import { browserVault } from './vault.ts'
import { createWallet } from './wallet.ts'

expose(async (config: WalletConfig) => proxy(await createWallet(config, browserVault(), fetch)))
