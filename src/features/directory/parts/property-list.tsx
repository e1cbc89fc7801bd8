import type { ReactNode } from 'react'
import type { PlannedProperty } from '#protocol/directory/files/import-classes.ts'
import { Meta, Muted, Row } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { factsOf } from '../words.ts'

export function PropertyList({ properties }: { properties: PlannedProperty[] }): ReactNode {
  return (
    <List>
      {properties.map((property) => (
        <ListItem key={property.name}>
          <Row gap={2}>
            <strong dir="auto">{property.name}</strong>
            {property.isRequired && <Badge>{t`Required`}</Badge>}
            <Meta>
              {factsOf(property, property.target).map((fact) => (
                <span key={fact}>{fact}</span>
              ))}
            </Meta>
          </Row>
          {property.description && <Muted>{property.description}</Muted>}
        </ListItem>
      ))}
    </List>
  )
}
