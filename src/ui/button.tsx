import { LoaderCircle, type LucideIcon } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { Link, type LinkProps } from 'react-router'
import styles from './button.module.css'
import { classes } from './classes.ts'

interface Look {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger'
  icon?: LucideIcon
}

/** A busy button ignores clicks but keeps the focus, which a disabled one would lose. */
export function Button({
  variant = 'secondary',
  icon: Icon,
  busy,
  children,
  className,
  onClick,
  ...props
}: Look & ComponentProps<'button'> & { busy?: boolean }): ReactNode {
  return (
    <button
      type="button"
      {...props}
      className={classes(styles.button, styles[variant], !children && styles.round, className)}
      aria-disabled={busy}
      onClick={busy ? (event) => event.preventDefault() : onClick}
    >
      {busy ? <LoaderCircle size={18} className={styles.spinner} /> : Icon && <Icon size={18} />}
      {children}
    </button>
  )
}

export function ButtonLink({
  variant = 'secondary',
  icon: Icon,
  children,
  className,
  ...props
}: Look & LinkProps): ReactNode {
  return (
    <Link {...props} className={classes(styles.button, styles[variant], !children && styles.round, className)}>
      {Icon && <Icon size={18} />}
      {children}
    </Link>
  )
}
