import fc from 'fast-check'
import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { inEnglish } from '../refusal.ts'
import { create, id, made, newDirectory, property, text, withBooks } from '../testing/directory.ts'
import { toValue } from '../values.ts'
import { EXPORTS } from './export-entities.ts'
import { placeInWords } from './findings.ts'
import { allClasses, planClasses } from './import-classes.ts'
import { planEntities } from './import-entities.ts'

const utf8 = (content: string) => new TextEncoder().encode(content)
const told = (findings) => findings.map((one) => `${inEnglish(placeInWords(one))}: ${inEnglish(one.words)}`)

describe('class and schema files', () => {
  const words = (name: string, more = {}) => ({ name, type: 'Text', maxTextLength: 20, ...more })
  const SET = {
    'planet10.json': { classId: 'planet', existingProperties: [0, 'Moons'], newProperties: [words('Nickname')] },
    'planet2.json': {
      classId: 7,
      newProperties: [words('Name', { required: true }), { name: 'Mass', type: 'Uint64' }],
    },
    'planet0.json': {
      classId: 'Planet',
      newProperties: [
        words('Name', { required: true }),
        { name: 'Moons', type: 'InternalVec', maxItems: 9, classId: 'Moon' },
      ],
    },
    'planet.json': { name: 'Planet', description: 'It orbits a star.' },
  }

  async function importing(files: object, directory = newDirectory()) {
    const given = Object.entries(files).map(([name, content]) => ({
      name,
      bytes: utf8(typeof content === 'string' ? content : JSON.stringify(content)),
    }))
    const plan = planClasses(given, await allClasses(directory.ledger.read))
    if (!plan.problems.length) await directory.must('lead', ...plan.operations)
    return { ...plan, directory }
  }

  test('schemas go by their numbers, and a class that no file describes is made, to be completed later', async () => {
    const { directory, notes } = await importing(SET)
    expect(told(notes)).toEqual([expect.stringMatching(/^planet0.json: No file describes “Moon”/)])
    expect(directory.all('class')).toMatchObject([
      {
        name: 'Planet',
        schemas: [
          [0, 1],
          [0, 2],
          [0, 1, 3],
        ],
        properties: [{}, { classId: '2', maxItems: 9 }, {}, {}],
      },
      { name: 'Moon', schemas: [] },
    ])

    expect((await importing(SET, directory)).operations).toEqual([])
    const moon = `// By hand\n{ "name": "Moon", "description": "Small", "newProperties": [
      { "name": "Film", "type": "External", "target": "video", }, ] }`
    await importing({ 'moon.json': moon }, directory)
    expect(directory.all('class')[1]).toMatchObject({ description: 'Small', properties: [{ type: 'Video' }] })
  })

  test.each([
    ['{\n "name": }', 'line 2, column 10'],
    ['['.repeat(100_000), 'nested too deeply'],
    [{ title: 'Planet' }, 'neither a class'],
    [{ classId: 99, newProperties: [words('A')] }, 'no class 99'],
    [{ classId: 'Planet', newProperties: [{ name: 'A', type: 'Float' }] }, 'unknown type “Float”'],
    [{ classId: 'Planet', newProperties: [words('A', { type: 'TextVec' })] }, 'a whole number as “maxItems”'],
    [{ classId: 'Planet', newProperties: [words('Name')] }, 'a different property named “Name”'],
    [{ classId: 'Planet', existingProperties: [9], newProperties: [words('A')] }, 'no property “9”'],
  ])('a fault is named with its file, case %#', async (content, message) => {
    const { problems } = await importing({ ...SET, 'zed.json': content })
    expect(told(problems)).toEqual([expect.stringMatching(new RegExp(`^zed.json: .*${message}`))])
  })
})

describe('files of entities', () => {
  async function importing(content: string | Uint8Array, directory?, options = {}) {
    directory ??= await withBooks()
    const bytes = typeof content === 'string' ? utf8(content) : content
    const plan = await planEntities(directory.ledger.read, directory.all('class')[0], bytes, options)
    if (!plan.problems.length) await directory.must('member:1', ...plan.operations)
    return { ...plan, entities: directory.all('entity') }
  }

  test.each([
    ['plain', 'Title,Year\nDéjà vu,1984\n'],
    ['from a German Excel', Buffer.from('sep=;\r\nBücher;\r\n;\r\nTitle;Year\r\nDéjà vu;1.984,00\r\n;\r\n', 'latin1')],
    ['as Unicode text', Buffer.from('\ufeffyear\t TITLE \t\r1 984\t Déjà vu \t\r', 'utf16le')],
    ['with mixed line ends', 'Title,Year,Shelf\r\n"Déjà vu","1,984",3\n\r\n'],
    ['in scientific notation', 'Title,Year\nDéjà vu,1.9840E+03'],
    ['as JSON', '\ufeff[{ "title": "Déjà vu", "Year": 1984.0, "Cites": null }]'],
  ])('a file %s is read', async (_, content) => {
    expect((await importing(content)).entities.map(({ values }) => values)).toEqual([{ 0: ['Déjà vu'], 4: ['1984'] }])
  })

  test('every problem is named by row and column, and nothing is planned', async () => {
    const rows = ['Title,Year,Cites', 'A,1.000,', '"B\nb",9.2E+18,', ',1,', 'D,9223372036854775808,', 'E,,Z', 'F,1,,x']
    const { problems, operations } = await importing([...rows, 'G,,A'].join('\n'))
    expect(operations).toEqual([])
    expect(told(problems)).toEqual(
      [
        'Row 2, column “Year”: “1.000” may be a fraction',
        'Row 3, column “Year”: A spreadsheet has shortened',
        'Row 4, column “Title”: “Title” needs a value',
        'Row 5, column “Year”: “Year” is a whole number from',
        'Row 6, column “Cites”: No entity that fits here has the title “Z”',
        'Row 7: “x” stands under no heading',
      ].map((start) => expect.stringContaining(start)),
    )
  })

  test.each([
    ['Name,Age\nA,1', 'No row names the columns'],
    ['Title,title\nA,B', 'two columns for “Title”'],
    ['Title,Note\nA,"open\nB,b', 'In row 2, a cell’s quotation marks'],
    ['Title,Year\nA,1\nTotal,1', 'a row of totals'],
    ['PK\u0003\u0004', 'a workbook'],
    ['{ "version": 2, "entities": [] }', 'a newer version'],
    [`Title\n${'A\n'.repeat(20_001)}`, 'at most 20000 rows'],
  ])('a file that cannot be read says why, case %#', async (content, message) => {
    expect(told((await importing(content)).problems)).toEqual([expect.stringContaining(message)])
  })

  test('rows refer to each other by title or id, forwards and in a circle, and a known id changes its entity', async () => {
    const directory = await withBooks()
    await directory.must('member:1', create([text(0, 'Old'), text(1, 'Dusty')]))
    directory.ledger.set('titled', '1.Old', ['1'])
    const { entities, counts } = await importing(
      '$id,Title,Note,Cites,$parent\n,A,,B|Old,\n50,B,,A,1\n1,Old,,50,',
      directory,
    )
    const [old, b, a] = entities
    expect(counts).toEqual({ added: 2, changed: 1, unchanged: 0 })
    expect([a.values[2], b.values[2], b.parentId]).toEqual([[b.id, '1'], [a.id], '1'])
    expect(old.values).toEqual({ 0: ['Old'], 2: [b.id] })
  })

  test.each(['csv', 'json'])('an export as %s holds no formula, and comes back unchanged', async (format) => {
    const unit = fc.constantFrom(...`=+-@'",;|[]\\ \t\r\n\u00a0aé😀1`)
    const words = fc.string({ unit, minLength: 1, maxLength: 6 })
    const big = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).map(String)
    const columns = [
      ['=Name', 'Text', words],
      ['Names', 'Text', words, 3],
      ['Size', 'Int64', big],
      ['Sizes', 'Int64', big, 3],
      ['Flags', 'Bool', fc.boolean().map(String), 3],
    ]
    const design = [
      { createClass: { name: 'Thing' } },
      {
        addSchema: {
          class: made(0),
          newProperties: columns.map(([name, type, , maxItems]) => property(name, type, { maxItems })),
        },
      },
      { createGroup: { kind: 5 } },
      { setPermissions: { class: made(0), creators: [made(2)] } },
    ]
    const values = fc.tuple(
      ...columns.map(([, type, item, maxLength = 1], at) =>
        fc.array(item, { maxLength }).map((items) => toValue(at, type, items)),
      ),
    )

    const check = fc.asyncProperty(
      fc.array(fc.tuple(values, fc.boolean()), { minLength: 1, maxLength: 5 }),
      async (things) => {
        const [here, elsewhere] = [newDirectory(), newDirectory()]
        for (const directory of [here, elsewhere]) await directory.must('lead', ...design)
        await here.must(
          'member:1',
          ...things.map(([values, isPublished], at) => create(values, { isPublished, parent: at ? id(1) : undefined })),
        )
        const file = EXPORTS[format](here.all('class')[0], here.all('entity'))

        const cells = format === 'csv' ? Papa.parse(file).data.flat() : []
        expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell) && !/^-\d+$/.test(cell))).toEqual([])
        expect(await importing(file, here)).toMatchObject({ operations: [], problems: [] })
        expect((await importing(file, elsewhere, { asNew: true })).entities).toEqual(here.all('entity'))
      },
    )
    await fc.assert(check, { seed: 9, numRuns: 60 })
  })
})
