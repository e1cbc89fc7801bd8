import { graphql } from '#client/graphql/graphql.ts'

export const UnlistingReason = graphql(`
  query UnlistingReason($id: String!) @gateway {
    changes: directoryChanges(where: { entity: { id_eq: $id }, kind_eq: HIDDEN }, orderBy: createdAt_DESC, limit: 1) {
      id
      rationale
    }
  }
`)

/** Who can have rights in the directory, besides members. */
export const Holders = graphql(`
  query Holders @gateway {
    groups: directoryGroups {
      id
      kind
      subjectId
      description
      isActive
    }
    curators: workers(where: { group: { id_eq: "contentWorkingGroup" } }) {
      id
      runtimeId
      isActive
      isLead
      membership {
        id
        handle
      }
    }
  }
`)

export const OwnedChannels = graphql(`
  query OwnedChannels($where: ChannelWhereInput) {
    channels(where: $where, limit: 1000) {
      id
    }
  }
`)

/** One request of each kind, with the same variables, for what a value can refer to. */
export const Targets = {
  Internal: graphql(`
    query EntityTargets($where: DirectoryEntityWhereInput, $limit: Int) @gateway {
      entities: directoryEntities(where: $where, orderBy: number_DESC, limit: $limit) {
        id
        title
      }
    }
  `),
  Video: graphql(`
    query VideoTargets($where: VideoWhereInput, $limit: Int) @gateway {
      videos(where: $where, orderBy: createdAt_DESC, limit: $limit) {
        id
        title
      }
    }
  `),
  Channel: graphql(`
    query ChannelTargets($where: ChannelWhereInput, $limit: Int) @gateway {
      channels(where: $where, orderBy: createdAt_DESC, limit: $limit) {
        id
        title
      }
    }
  `),
  Member: graphql(`
    query MemberTargets($where: MembershipWhereInput, $limit: Int) @gateway {
      members: memberships(where: $where, orderBy: createdAt_DESC, limit: $limit) {
        id
        handle
      }
    }
  `),
  DataObject: graphql(`
    query FileTargets($where: StorageDataObjectWhereInput, $limit: Int) @gateway {
      dataObjects: storageDataObjects(where: $where, limit: $limit) {
        id
      }
    }
  `),
}

export const Remarks = graphql(`
  query Remarks($where: DirectoryRemarkWhereInput, $offset: Int, $limit: Int) @gateway {
    remarks: directoryRemarks(where: $where, orderBy: createdAt_DESC, offset: $offset, limit: $limit) {
      id
      createdAt
      refusal
      actions
      sender {
        id
        handle
      }
    }
  }
`)
