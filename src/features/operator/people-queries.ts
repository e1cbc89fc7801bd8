import { graphql } from '#client/graphql/graphql.ts'

export const Accounts = graphql(`
  query GatewayAccounts($search: String, $isBlocked: Boolean, $offset: Int!, $limit: Int!) @gateway {
    accounts: gatewayAccounts(search: $search, isBlocked: $isBlocked, offset: $offset, limit: $limit) {
      id
      membershipId
      email
      registeredAt
      isBlocked
      member {
        id
        handle
      }
    }
  }
`)

export const SetBlocked = graphql(`
  mutation SetBlocked($memberId: String!, $isBlocked: Boolean!, $rationale: String) @gateway {
    setAccountBlocked(memberId: $memberId, isBlocked: $isBlocked, rationale: $rationale) {
      id
      isBlocked
    }
  }
`)

export const Holders = graphql(`
  query PermissionHolders($offset: Int!, $limit: Int!) @gateway {
    holders: permissionHolders(offset: $offset, limit: $limit) {
      id
      permissions
      member {
        id
        handle
      }
    }
  }
`)

export const Grant = graphql(`
  mutation GrantPermissions($userId: String, $memberId: String, $permissions: [OperatorPermission!]) @gateway {
    grantPermissions(userId: $userId, memberId: $memberId, permissions: $permissions) {
      newPermissions
    }
  }
`)

export const Revoke = graphql(`
  mutation RevokePermissions($userId: String, $permissions: [OperatorPermission!]) @gateway {
    revokePermission(userId: $userId, permissions: $permissions) {
      newPermissions
    }
  }
`)

export const Rules = graphql(`
  query ProgramRules($offset: Int!, $limit: Int!) @gateway {
    programDelegate
    recordTypes {
      type
      description
      actions
      fields
    }
    programRules(offset: $offset, limit: $limit) {
      id
      address
      type
      actions
      fields
      createdAt
    }
  }
`)

export const SetRule = graphql(`
  mutation SetProgramRule(
    $id: String
    $address: String!
    $type: RecordType!
    $actions: [RecordAction!]!
    $fields: [String!]!
  ) @gateway {
    setProgramRule(id: $id, address: $address, type: $type, actions: $actions, fields: $fields) {
      id
    }
  }
`)

export const DeleteRule = graphql(`
  mutation DeleteProgramRule($id: String!) @gateway {
    deleteProgramRule(id: $id)
  }
`)

export const SetDelegate = graphql(`
  mutation SetProgramDelegate($address: String) @gateway {
    setProgramDelegate(address: $address)
  }
`)
