export interface ThreadRef {
  id: string
  category: { id: string }
}

/** The chain finds a thread by its category too. */
export const placeOf = ({ id, category }: ThreadRef): { categoryId: bigint; threadId: bigint } => ({
  categoryId: BigInt(category.id),
  threadId: BigInt(id),
})
