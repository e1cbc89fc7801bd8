/** The app's routes. They are read as text, since their files import styles. */
import { readdirSync, readFileSync } from 'node:fs'
import { matchRoutes } from 'react-router'

const FILES = ['src/app/routes.tsx', ...readdirSync('src/features').map((name) => `src/features/${name}/routes.ts`)]

export const ROUTES = [
  ...FILES.flatMap((file) => readFileSync(file, 'utf8').match(/(?<=')\/[^']*(?=': \(\))/g) ?? []).sort(),
  '*',
]

export const routeOf = (path: string): string =>
  matchRoutes(
    ROUTES.map((path) => ({ path })),
    path,
  )![0]!.route.path

/** The routes without parameters, and what no link leads to. A later one stands in for an earlier one of its route. */
export const STARTS = [...ROUTES.filter((route) => !/[:*]/.test(route)), '/search?q=waves', '/embed/3', '/nowhere']
