import { closestCenter, DndContext, KeyboardSensor, PointerSensor, useSensor, useSensors } from '@dnd-kit/core'
import type { Active, Announcements, DragEndEvent, Over } from '@dnd-kit/core'
import {
  arrayMove,
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable'
import { GripVertical, X } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Form } from '#client/form.tsx'
import { Button } from '#ui/button.tsx'
import { Muted, Row, Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { send, transactionOf } from '../operations/send.ts'
import { NO_INPUT } from '../parts/batch-dialog.tsx'
import { EntrySummary, nameOf } from './entry.tsx'
import { rearrange } from './operations.ts'
import styles from './playlists.module.css'
import type { Entry } from './videos.ts'

function Movable({ entry, onRemove }: { entry: Entry; onRemove: () => void }): ReactNode {
  const { setNodeRef, attributes, listeners, transform, transition, isDragging } = useSortable({ id: entry.id })
  return (
    <li
      ref={setNodeRef}
      className={styles.entry}
      data-dragged={isDragging || undefined}
      style={{ transform: transform ? `translateY(${transform.y}px)` : undefined, transition }}
    >
      <button
        type="button"
        className={styles.grip}
        {...attributes}
        {...listeners}
        aria-label={t`Move ${nameOf(entry)}`}
      >
        <GripVertical size={18} />
      </button>
      <EntrySummary entry={entry} />
      <Button
        variant="quiet"
        icon={X}
        className={styles.remove}
        aria-label={t`Remove ${nameOf(entry)}`}
        onClick={onRemove}
      />
    </li>
  )
}

function announcementsFor(entries: Entry[]): Announcements {
  const placeOf = ({ id }: Active | Over): number => entries.findIndex((entry) => entry.id === id)
  const name = (active: Active): string => nameOf(entries[placeOf(active)]!)
  return {
    onDragStart: ({ active }) => t`Picked up ${name(active)}.`,
    onDragOver: ({ over }) => (over ? t`Place ${placeOf(over) + 1} of ${entries.length}.` : undefined),
    onDragEnd: ({ active, over }) => t`Put ${name(active)} in place ${placeOf(over ?? active) + 1}.`,
    onDragCancel: ({ active }) => t`Put ${name(active)} back.`,
  }
}

/** Any number of moves and removals are one transaction. */
export default function Arrange({
  id,
  entries,
  onDone,
}: {
  id: string
  entries: Entry[]
  onDone: () => void
}): ReactNode {
  const [before] = useState(entries)
  const [order, setOrder] = useState(entries)
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  )
  const ids = order.map((entry) => entry.id)
  const operations = rearrange(id, before, order)
  const drop = ({ active, over }: DragEndEvent): void =>
    setOrder(arrayMove(order, ids.indexOf(String(active.id)), ids.indexOf(String((over ?? active).id))))

  return (
    <>
      <Stack gap={2} className={styles.bar}>
        <Row justify="space-between">
          <strong>{t`Arrange`}</strong>
          <Button onClick={onDone}>{t`Cancel`}</Button>
        </Row>
        <Muted>{t`Drag a video by its handle. With the keyboard: Space, the arrow keys, and Space again.`}</Muted>
      </Stack>
      <DndContext
        sensors={sensors}
        collisionDetection={closestCenter}
        accessibility={{
          announcements: announcementsFor(order),
          screenReaderInstructions: { draggable: t`Press Space, move it with the arrow keys, and press Space again.` },
        }}
        onDragEnd={drop}
      >
        <SortableContext items={ids} strategy={verticalListSortingStrategy}>
          <ol className={styles.entries} aria-label={t`Order of the videos`}>
            {order.map((entry) => (
              <Movable
                key={entry.id}
                entry={entry}
                onRemove={() => setOrder(order.filter((other) => other !== entry))}
              />
            ))}
          </ol>
        </SortableContext>
      </DndContext>
      <div className={styles.bar}>
        <Form
          schema={NO_INPUT}
          submitLabel={t`Save order`}
          cost={() => (operations.length ? transactionOf(operations) : null)}
          onSubmit={async (_, report) => {
            await send(report, operations)
            showToast(t`The new order is saved.`)
            onDone()
          }}
        />
      </div>
    </>
  )
}
