import { CHANGE_KINDS } from '#protocol/directory/batch.ts'
import { GROUP_KINDS } from '#protocol/directory/model.ts'
import {
  boolean,
  content,
  dateTime,
  documented,
  indexed,
  int,
  internal,
  many,
  one,
  oneOf,
  optional,
  sortedBy,
  string,
  strings,
} from './entity.ts'

/** The rules' own record, as JSON. The other columns repeat what is filtered on. */
const record = internal(string)
const controller = documented('`lead`, `curator:<worker id>`, `member:<id>` or `group:<id>`.', string)
const actor = documented('`lead`, `curator:<worker id>` or `member:<id>`.', string)
const sender = documented('The member who was that actor then.', optional(one('Membership')))

export const directoryEntities = {
  DirectoryClass: content('A kind of content that the content lead has defined.', {
    createdAt: dateTime,
    name: documented('It is unique, and never changes.', indexed(string)),
    description: string,
    entityCount: documented('Unpublished and hidden ones included.', int),
    vouchers: many('DirectoryVoucher', 'class'),
    record,
  }),

  DirectoryGroup: content('Those to whom a class can give rights. Who is in it follows the chain’s roles.', {
    createdAt: dateTime,
    kind: oneOf('DirectoryGroupKind', GROUP_KINDS),
    subjectId: documented('The worker, the member, or the channel whose owner is the publisher.', optional(string)),
    description: string,
    isActive: boolean,
    record,
  }),

  DirectoryVoucher: content('How many entities of a class one controller has, and may have.', {
    class: one('DirectoryClass'),
    controller,
    limit: documented('Null where the class’s `maxPerController` holds.', optional(int)),
    count: int,
    record,
  }),

  DirectoryEntity: content('One item of a class.', {
    createdAt: dateTime,
    updatedAt: dateTime,
    number: documented('Its id, for ordering and paging.', indexed(int)),
    class: sortedBy('number', one('DirectoryClass')),
    title: documented('The beginning of its first single text.', optional(string)),
    controller,
    controllerMember: optional(one('Membership')),
    parent: sortedBy('number', optional(one('DirectoryEntity'))),
    isPublished: documented(
      'False for one that opens by link but is left out of lists. Clients filter on it.',
      boolean,
    ),
    isFrozen: documented('Whether a curator keeps its controller from changing it.', boolean),
    isReferenceable: documented('Whether it takes new references and children.', boolean),
    isHidden: documented('Whether a curator has unlisted it. Only curators and its controller then see it.', boolean),
    children: many('DirectoryEntity', 'parent'),
    history: many('DirectoryChange', 'entity'),
    record,
  }),

  DirectoryChange: content('Something that happened to an entity.', {
    createdAt: dateTime,
    entity: one('DirectoryEntity'),
    kind: oneOf('DirectoryChangeKind', CHANGE_KINDS),
    actor,
    sender,
    rationale: optional(string),
    record,
  }),

  DirectoryRemark: content('What came of a batch. Its id is `<block>-<position of the remark’s event>`.', {
    createdAt: dateTime,
    actor,
    sender,
    refusalCode: documented('Null if it applied.', optional(string)),
    refusal: documented('Why it changed nothing, in English.', optional(string)),
    refusedOperation: documented('The position of the operation at fault, if one is.', optional(int)),
    actions: documented('For each operation that applied, its name, such as `createEntity`.', strings),
    createdIds: documented('For each operation, the id of what it created, or an empty text.', strings),
  }),
}
