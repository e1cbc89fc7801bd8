import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { JOY } from '../joy.ts'
import { joy, size, toSizeText } from './fields.ts'
import { familyMetadataFields, nodeMetadataFields } from './metadata-fields.ts'
import { bags, distributionBucket, hashes } from './subjects.ts'

const FIELDS = {
  ...nodeMetadataFields,
  ...familyMetadataFields,
  size: size('Size'),
  joy: joy('Price'),
  bucket: distributionBucket(),
  hashes: hashes('Files'),
  bags,
}

describe('the fields of commands', () => {
  it.each([
    ['size', '500 GB', 500n * 10n ** 9n],
    ['size', '1,5tib', 3n * 2n ** 39n],
    ['size', '1024', 1024n],
    ['joy', '0', 0n],
    ['joy', '0,125', JOY / 8n],
    ['endpoint', 'HTTPS://Node.Example.org/storage', 'https://node.example.org/storage/'],
    ['endpoint', '', null],
    ['endpoint', undefined, undefined],
    ['latitude', '−33,9', -33.9],
    ['countries', 'fr, DE;fr\nit', ['FR', 'DE', 'IT']],
    ['bags', '7 STATIC:council', [{ Dynamic: { Channel: 7n } }, { Static: { Council: null } }]],
  ])('reads the %s “%s”', (name, text, value) => expect(FIELDS[name].parse(text)).toEqual(value))

  it.each([
    ['size', '1,500 GB', 'can be read in two ways'],
    ['size', '5 parsecs', 'such as 500 GB'],
    ['size', '1.5', 'such as 500 GB'],
    ['size', '99999 PB', 'more than the chain can count'],
    ['size', '', 'cannot be empty'],
    ['joy', '-1', 'Enter an amount'],
    ['joy', '0.00000000001', 'at most 10 decimals'],
    ['endpoint', 'javascript:alert(1)', 'starts with https://'],
    ['endpoint', 'https://me:secret@node.example.org', 'no password'],
    ['endpoint', 'https://node.example.org/api/v1', 'Leave out api/v1'],
    ['longitude', '181', 'from -180 to 180'],
    ['country', 'Germany', 'not such a code'],
    ['continents', 'EU DE', '“DE” is not such a code'],
    ['bucket', '3', 'Write it as 0:1'],
    ['bags', ',', 'cannot be empty'],
    ['bags', 'dynamic:video:1', 'names no channel or bag'],
    ['hashes', 'Qm123', 'not a content hash'],
  ])('refuses the %s “%s”', (name, text, reason) => expect(() => FIELDS[name].parse(text)).toThrow(reason))

  it('writes any size so that it reads back the same', () => {
    const sizes = fc.tuple(fc.bigInt(0n, 9999n), fc.constantFrom(1n, 1000n, 2n ** 30n, 10n ** 15n))
    fc.assert(fc.property(sizes, ([n, unit]) => FIELDS.size.parse(toSizeText(n * unit)) === n * unit))
  })
})
