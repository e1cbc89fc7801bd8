/** Tributary offers no NFTs. These types are here because the encoding of every video includes them. */
import { bytes, option, set, struct, tuple, u32, u64, u128, unit, variants } from '../../scale/types.ts'

const prices = { startingPrice: u128, buyNowPrice: option(u128) }
const whitelist = set(u64)
const offer = tuple(u64, option(u128))
/** Parts per billion. */
const royalty = option(u32)

export const nftLimit = struct('LimitPerPeriod', { limit: u64, blockNumberPeriod: u32 })
export const nftCounter = struct('NftCounter', { counter: u64, lastUpdated: u32 })

export const nftIssuance = struct('NftIssuanceParametersRecord', {
  royalty,
  nftMetadata: bytes,
  nonChannelOwner: option(u64),
  initTransactionalStatus: variants('InitTransactionalStatusRecord', {
    Idle: unit,
    BuyNow: u128,
    InitiatedOfferToMember: offer,
    EnglishAuction: struct('EnglishAuctionParamsRecord', {
      ...prices,
      whitelist,
      startsAt: option(u32),
      duration: u32,
      extensionPeriod: u32,
      minBidStep: u128,
    }),
    OpenAuction: struct('OpenAuctionParamsRecord', {
      ...prices,
      startsAt: option(u32),
      whitelist,
      bidLockDuration: u32,
    }),
  }),
})

export const ownedNft = struct('OwnedNft', {
  owner: variants('NftOwner', { ChannelOwner: unit, Member: u64 }),
  transactionalStatus: variants('TransactionalStatusRecord', {
    Idle: unit,
    InitiatedOfferToMember: offer,
    EnglishAuction: struct('EnglishAuctionRecord', {
      ...prices,
      whitelist,
      end: u32,
      start: u32,
      extensionPeriod: u32,
      minBidStep: u128,
      topBid: option(struct('EnglishAuctionBid', { amount: u128, bidderId: u64 })),
    }),
    OpenAuction: struct('OpenAuctionRecord', {
      ...prices,
      whitelist,
      bidLockDuration: u32,
      auctionId: u64,
      start: u32,
    }),
    BuyNow: u128,
  }),
  creatorRoyalty: royalty,
  openAuctionsNonce: u64,
})
