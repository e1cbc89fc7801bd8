import { prepare } from './prepare.js'

/** Some tests run the real command line, so it is built once before any of them starts. */
export default () => prepare({ app: true })
