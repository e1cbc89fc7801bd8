/** A sentence whose values stand apart, so that the app can translate it: `key` is like "Row {0} is empty". */
export interface Words {
  key: string
  values: string[]
}

export const say = (parts: TemplateStringsArray, ...values: (string | number | bigint)[]): Words => ({
  key: parts.reduce((text, part, position) => `${text}{${position - 1}}${part}`),
  values: values.map(String),
})

export const inEnglish = ({ key, values }: Words): string =>
  key.replace(/\{(\d+)\}/g, (_, position: string) => values[Number(position)] ?? '')

export type RefusalCode =
  | 'Malformed'
  | 'OverLimit'
  | 'NotFound'
  | 'NotPermitted'
  | 'BadName'
  | 'BadSchema'
  | 'BadPermissions'
  | 'BadValue'
  | 'Required'
  | 'Locked'
  | 'Frozen'
  | 'CreationBlocked'
  | 'ClassFull'
  | 'VoucherSpent'
  | 'NotReferenceable'
  | 'OtherController'
  | 'Cycle'
  | 'InUse'

/** Why a remark changes nothing. */
export class Refusal extends Error {
  override readonly name = 'Refusal'
  readonly code: RefusalCode
  readonly words: Words
  /** The position of the property that it is about, in its class. */
  readonly property: number | undefined
  /** The position of the operation in its batch. */
  operation: number | undefined

  constructor(code: RefusalCode, words: Words, property?: number) {
    super(inEnglish(words))
    this.code = code
    this.words = words
    this.property = property
  }
}

export function ensure(condition: unknown, code: RefusalCode, words: Words, property?: number): asserts condition {
  if (!condition) throw new Refusal(code, words, property)
}
