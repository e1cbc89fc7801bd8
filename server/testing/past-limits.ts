/** Queries that are refused before any entity is read, each with what the refusal says. */
export const repeat = (times: number, part: (i: number) => string) =>
  Array.from({ length: times }, (_, i) => part(i)).join(' ')

const multiplying = repeat(
  4,
  (level) => `fragment F${level} on Video { ${repeat(10, (i) => `a${i}: license { video { ...F${level + 1} } }`)} }`,
)

export const PAST_LIMITS: [name: string, query: string, reason: RegExp][] = [
  ['a page too large', '{ videos(limit: 1001) { id } }', /0 to 1000 items/],
  ['a deep filter', `{ videos(where: ${'{ AND: ['.repeat(9)}{}${'] }'.repeat(9)}) { id } }`, /nests at most 8/],
  ['a wide filter', `{ videos(where: { OR: [${repeat(201, (i) => `{ duration_eq: ${i} }`)}] }) { id } }`, /200 terms/],
  ['a deep query', `{ videos { ${'channel { videos { '.repeat(6)} id ${'} } '.repeat(6)} } }`, /depth limit of 12/],
  ['a long query', `{ ${'__typename '.repeat(5001)} }`, /limit of 5000/],
  ['fragments that multiply', `{ videos { ...F0 } } ${multiplying} fragment F4 on Video { id }`, /1000 fields/],
  ['many aliases', `{ ${repeat(51, (i) => `a${i}: __typename`)} }`, /at most 50 aliases/],
  ['fields that no operation uses', `{ __typename } fragment F on Video { ${'id '.repeat(4000)} }`, /1000 fields/],
  ['pages that multiply', '{ videos(limit: 1000) { comments(limit: 1000) { id } } }', /costs at most 500000/],
  [
    'pages that multiply by a variable',
    'query ($n: Int = 900) { videosConnection(first: $n) { edges { node { ...F } } } } fragment F on Video { comments(limit: $n) { id } }',
    /costs at most/,
  ],
  [
    'a filter through list after list',
    '{ videos(where: { comments_some: { author: { channels_some: { videos_none: { comments_every: {} } } } } }) { id } }',
    /costs at most/,
  ],
]
