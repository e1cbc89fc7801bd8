/** The directory's remark: a batch of operations, of which all apply or none. */
import { fromHex, toHex, type Hex } from '../bytes.ts'
import { bool, enumeration, message, sint64, string, uint32, uint64, type Decoded } from '../metadata/message.ts'
import { encodeRemark } from '../remarks/envelope.ts'

/** A class, group or entity: by its id, or by the position of the earlier operation in this batch that creates it. */
const Ref = message('Ref', { id: [1, uint64], createdBy: [2, uint32] })
export type Ref = Decoded<typeof Ref>

/** Travels as its position here. `ADD` and `DROP` let two changes to one vector cross without loss. */
export const EDITS = ['REPLACE', 'ADD', 'DROP'] as const

/** The items stand in the one list that fits the property's type. With none, the value is cleared. */
const Value = message('Value', {
  property: [1, uint32, 'required'],
  texts: [2, string, 'repeated'],
  bools: [3, bool, 'repeated'],
  unsigned: [4, uint64, 'repeated'],
  signed: [5, sint64, 'repeated'],
  entities: [6, Ref, 'repeated'],
  edit: [7, enumeration],
})
export type Value = Decoded<typeof Value>

const NewProperty = message('NewProperty', {
  name: [1, string, 'required'],
  description: [2, string],
  type: [3, enumeration, 'required'],
  isRequired: [4, bool],
  maxItems: [5, uint32],
  maxLength: [6, uint32],
  class: [7, Ref],
})
export type NewProperty = Decoded<typeof NewProperty>

const CreateGroup = message('CreateGroup', {
  kind: [1, enumeration, 'required'],
  subjectId: [2, uint64],
  description: [3, string],
  isActive: [4, bool],
})
const UpdateGroup = message('UpdateGroup', {
  group: [1, Ref, 'required'],
  description: [2, string],
  isActive: [3, bool],
})
const CreateClass = message('CreateClass', { name: [1, string, 'required'], description: [2, string] })
const DescribeClass = message('DescribeClass', { class: [1, Ref, 'required'], description: [2, string, 'required'] })

const AddSchema = message('AddSchema', {
  class: [1, Ref, 'required'],
  existingProperties: [2, uint32, 'repeated'],
  newProperties: [3, NewProperty, 'repeated'],
})

const SetPermissions = message('SetPermissions', {
  class: [1, Ref, 'required'],
  creators: [2, Ref, 'repeated'],
  maintainers: [3, Ref, 'repeated'],
  isCreationBlocked: [4, bool],
  areValuesLocked: [5, bool],
  isGroupControlled: [6, bool],
  lockedFromController: [7, Value, 'repeated'],
  lockedFromMaintainers: [8, uint32, 'repeated'],
  sameController: [9, uint32, 'repeated'],
  maxEntities: [10, uint32],
  maxPerController: [11, uint32],
})

const SetVoucher = message('SetVoucher', {
  class: [1, Ref, 'required'],
  controller: [2, string, 'required'],
  limit: [3, uint32],
})

const CreateEntity = message('CreateEntity', {
  class: [1, Ref, 'required'],
  schemas: [2, uint32, 'repeated'],
  values: [3, Value, 'repeated'],
  parent: [4, Ref],
  isPublished: [5, bool],
  group: [6, Ref],
})

const UpdateEntity = message('UpdateEntity', {
  entity: [1, Ref, 'required'],
  /** To support from now on, besides those that it does. */
  schemas: [2, uint32, 'repeated'],
  values: [3, Value, 'repeated'],
  /** An empty `Ref` takes it from under its parent. */
  parent: [4, Ref],
  isPublished: [5, bool],
})

const RemoveEntity = message('RemoveEntity', { entity: [1, Ref, 'required'] })

const ModerateEntity = message('ModerateEntity', {
  entity: [1, Ref, 'required'],
  isFrozen: [2, bool],
  isReferenceable: [3, bool],
  isHidden: [4, bool],
  rationale: [5, string],
})

const SetController = message('SetController', { entity: [1, Ref, 'required'], controller: [2, string, 'required'] })

/** Exactly one is set. */
const Operation = message('Operation', {
  createGroup: [1, CreateGroup],
  updateGroup: [2, UpdateGroup],
  createClass: [3, CreateClass],
  describeClass: [4, DescribeClass],
  addSchema: [5, AddSchema],
  setPermissions: [6, SetPermissions],
  setVoucher: [7, SetVoucher],
  createEntity: [8, CreateEntity],
  updateEntity: [9, UpdateEntity],
  removeEntity: [10, RemoveEntity],
  moderateEntity: [11, ModerateEntity],
  setController: [12, SetController],
})
export type Operation = Decoded<typeof Operation>
export type ActionName = keyof Operation
export type Action<Name extends ActionName> = NonNullable<Operation[Name]>

const DirectoryRemark = message('DirectoryRemark', { operations: [1, Operation, 'repeated'] })

export const refTo = (id: string): Ref => ({ id: BigInt(id) })

export const encodeBatch = (operations: Operation[]): Uint8Array => fromHex(DirectoryRemark.encode({ operations }))

export const decodeBatch = (bytes: Uint8Array): Operation[] | null =>
  DirectoryRemark.decode(toHex(bytes))?.operations ?? null

/** What goes into a member's, a worker's or the lead's remark. */
export const directoryRemark = (operations: Operation[]): Hex => encodeRemark({ directory: encodeBatch(operations) })
