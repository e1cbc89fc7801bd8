import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { CLOCK, secondsOf } from '../times.ts'
import styles from './linked-text.module.css'

const ADDRESS = /https?:\/\/[^\s<>"]+/u
const LINKS = new RegExp(`(${ADDRESS.source}|${CLOCK.source})`, 'u')

/** Punctuation after an address belongs to the sentence, and so does a bracket that the address did not open. */
function trimAddress(text: string): string {
  let unopened = text.split(')').length - text.split('(').length
  let end = text.length
  while (".,;:!?'’”]".includes(text[end - 1]!) || (text[end - 1] === ')' && unopened-- > 0)) end--
  return text.slice(0, end)
}

/** Moves the player of the video page to that second. */
export function TimeLink({
  seconds,
  className,
  children,
}: {
  seconds: number
  className?: string
  children: ReactNode
}): ReactNode {
  return (
    <Link to={`?t=${seconds}`} replace preventScrollReset className={className}>
      {children}
    </Link>
  )
}

function Piece({ text, duration }: { text: string; duration: number }): ReactNode {
  if (!text.startsWith('http'))
    return secondsOf(text) < duration ? <TimeLink seconds={secondsOf(text)}>{text}</TimeLink> : text
  const address = trimAddress(text)
  if (!URL.canParse(address)) return text
  return (
    <>
      <a href={address} target="_blank" rel="nofollow noreferrer ugc">
        {address}
      </a>
      {text.slice(address.length)}
    </>
  )
}

/** Someone's own words, with no markup. Web addresses are links, and so are times within the first `duration` seconds. */
export function LinkedText({ children, duration = 0 }: { children: string; duration?: number }): ReactNode {
  return (
    <p className={styles.text} dir="auto">
      {children
        .split(LINKS)
        .map((text, position) => (position % 2 ? <Piece key={position} text={text} duration={duration} /> : text))}
    </p>
  )
}
