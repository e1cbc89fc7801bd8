import { graphql } from '../graphql/graphql.ts'

export const ReportVideo = graphql(`
  mutation ReportVideo($id: String!, $rationale: String!) {
    report: reportVideo(videoId: $id, rationale: $rationale) {
      created
    }
  }
`)

export const ReportChannel = graphql(`
  mutation ReportChannel($id: String!, $rationale: String!) {
    report: reportChannel(channelId: $id, rationale: $rationale) {
      created
    }
  }
`)

export const ReportComment = graphql(`
  mutation ReportComment($id: String!, $rationale: String!) @gateway {
    report: reportComment(commentId: $id, rationale: $rationale) {
      created
    }
  }
`)
