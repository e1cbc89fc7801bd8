import { graphql, type ResultOf } from '#client/graphql/graphql.ts'

export const Comments = graphql(`
  query Comments($where: CommentWhereInput, $orderBy: [CommentOrderByInput!], $offset: Int, $limit: Int) {
    comments(where: $where, orderBy: $orderBy, offset: $offset, limit: $limit) {
      id
      text
      status
      createdAt
      isEdited
      isExcluded
      repliesCount
      tipAmount
      tipTier
      reactionsCountByReactionId {
        reactionId
        count
      }
      author {
        id
        handle
      }
    }
  }
`)

export type CommentData = ResultOf<typeof Comments>['comments'][number]

export const CommentPlace = graphql(`
  query CommentPlace($id: String!) {
    comment: commentById(id: $id) {
      id
      parentComment {
        id
      }
    }
  }
`)

export const OwnReactions = graphql(`
  query OwnReactions($where: CommentReactionWhereInput) {
    commentReactions(where: $where, limit: 1000) {
      id
      reactionId
      comment {
        id
      }
    }
  }
`)

export const CommentVersions = graphql(`
  query CommentVersions($where: EventWhereInput, $offset: Int, $limit: Int) {
    events(where: $where, orderBy: [inBlock_DESC, indexInBlock_DESC], offset: $offset, limit: $limit) {
      id
      timestamp
      data {
        __typename
        ... on CommentCreatedEventData {
          text
        }
        ... on CommentTextUpdatedEventData {
          newText
        }
      }
    }
  }
`)
