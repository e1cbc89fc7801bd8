import { ArrowDown, ArrowUp, Plus, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { Select, TextField } from '#ui/field.tsx'
import { Muted, Row, Section } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { Question } from '../operations/opening-input.ts'
import styles from './question-builder.module.css'

const [MOST_QUESTIONS, MAX_LENGTH] = [20, 300]

export function QuestionBuilder({
  questions,
  onChange,
}: {
  questions: Question[]
  onChange: (questions: Question[]) => void
}): ReactNode {
  const swap = (a: number, b: number): void => onChange(questions.with(a, questions[b]!).with(b, questions[a]!))
  return (
    <Section title={t`Questions`}>
      {!questions.length && <Muted>{t`Without questions, applicants only stake.`}</Muted>}
      {questions.map((question, position) => {
        const change = (changes: Partial<Question>): void =>
          onChange(questions.with(position, { ...question, ...changes }))
        const number = position + 1
        return (
          <div key={position} className={styles.question}>
            <TextField
              name={`question-${position}`}
              label={t`Question ${number}`}
              maxLength={MAX_LENGTH}
              value={question.text}
              onChange={({ target }) => change({ text: target.value })}
            />
            <Select
              label={t`Answer ${number}`}
              value={question.type}
              onChange={({ target }) => change({ type: target.value as Question['type'] })}
            >
              <option value="TEXTAREA">{t`Long`}</option>
              <option value="TEXT">{t`One line`}</option>
            </Select>
            <Row gap={1}>
              <Button
                variant="quiet"
                icon={ArrowUp}
                aria-label={t`Move question ${number} up`}
                disabled={position === 0}
                onClick={() => swap(position, position - 1)}
              />
              <Button
                variant="quiet"
                icon={ArrowDown}
                aria-label={t`Move question ${number} down`}
                disabled={number === questions.length}
                onClick={() => swap(position, position + 1)}
              />
              <Button
                variant="quiet"
                icon={Trash2}
                aria-label={t`Remove question ${number}`}
                onClick={() => onChange(questions.toSpliced(position, 1))}
              />
            </Row>
          </div>
        )
      })}
      <Row>
        <Button
          icon={Plus}
          disabled={questions.length >= MOST_QUESTIONS}
          onClick={() => onChange([...questions, { text: '', type: 'TEXTAREA' }])}
        >{t`Add a question`}</Button>
      </Row>
    </Section>
  )
}
