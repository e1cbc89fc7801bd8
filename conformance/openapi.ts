import { Ajv } from 'ajv'

interface Body {
  $ref?: string
  content?: Record<string, { schema: { $ref?: string } }>
  headers?: Record<string, { $ref: string }>
  /** Of a header. */
  schema?: object
}

export interface OpenApi {
  paths: Record<string, Record<string, { requestBody?: Body; responses: Record<string, Body> }>>
  components?: Record<string, Record<string, Body>>
}

export interface Exchange {
  /** Such as `POST /login`. */
  route: string
  request?: unknown
  status: number
  answer: unknown
  /** With these, the answer's media type and the headers that the file names are held against it too. */
  headers?: Headers
}

/** Holds real exchanges against an OpenAPI 3.0 file. */
export class OpenApiJudge {
  readonly #api: OpenApi
  readonly #ajv: Ajv
  readonly #seen = new Set<string>()

  constructor(api: OpenApi) {
    this.#api = api
    this.#ajv = new Ajv({ strict: false, allErrors: true, validateFormats: false }).addSchema(
      { components: api.components },
      'api',
    )
  }

  /** What the file does not allow. A request that succeeded must fit the file too, or it would prove nothing. */
  judge({ route, request, status, answer, headers }: Exchange): string[] {
    const [method = '', path = ''] = route.split(' ')
    const operation = this.#api.paths[path]?.[method.toLowerCase()]
    if (!operation) return [`${route} is not in the file`]
    const response = operation.responses[status] ?? operation.responses.default
    if (!response) return [`${route} may not answer ${status}`]
    this.#seen.add(`${route} ${status}`)
    return [
      ...(status < 300 ? this.#misfits(`${route} request`, operation.requestBody, request) : []),
      ...this.#misfits(`${route} ${status}`, response, answer),
      ...(headers ? this.#wrongHeaders(`${route} ${status}`, response, headers) : []),
    ]
  }

  /** The answers in the file that no exchange has shown, such as `POST /login 401`. */
  unseen(): string[] {
    return Object.entries(this.#api.paths)
      .flatMap(([path, operations]) =>
        Object.entries(operations).flatMap(([method, { responses }]) =>
          Object.keys(responses).map((status) => `${method.toUpperCase()} ${path} ${status}`),
        ),
      )
      .filter((answer) => !answer.endsWith('default') && !this.#seen.has(answer))
  }

  #resolve(body: Body | undefined): Body | undefined {
    const [, , section = '', name = ''] = body?.$ref?.split('/') ?? []
    return this.#api.components?.[section]?.[name] ?? body
  }

  #wrongHeaders(where: string, response: Body, headers: Headers): string[] {
    const [type = ''] = headers.get('content-type')?.split(';') ?? []
    const isListed = (listed: string): boolean => [type, `${type.split('/')[0]}/*`, '*/*'].includes(listed)
    const wrong = Object.entries(response.headers ?? {}).flatMap(([name, header]) =>
      this.#ajv.validate(this.#resolve(header)?.schema ?? {}, headers.get(name)) ? [] : name,
    )
    if (response.content && !Object.keys(response.content).some(isListed)) wrong.push('Content-Type')
    return wrong.map((name) => `${where}: ${name} may not be ${headers.get(name) ?? 'absent'}`)
  }

  #misfits(where: string, body: Body | undefined, value: unknown): string[] {
    const schema = this.#resolve(body)?.content?.['application/json']?.schema
    if (!schema || this.#ajv.validate(schema.$ref ? `api${schema.$ref}` : schema, value)) return []
    return [`${where}: ${this.#ajv.errorsText(this.#ajv.errors, { dataVar: 'body' })}`]
  }
}
