import { expect, test } from 'vitest'
import { chooseSlice } from './slice.ts'

const file = { size: 100, etag: '"a"', modified: new Date('2025-01-02T03:04:05.678Z') }
const [THEN, EARLIER] = ['Thu, 02 Jan 2025 03:04:05 GMT', 'Wed, 01 Jan 2025 00:00:00 GMT']

test.each([
  [{}, [200, 0, 100]],
  [{ range: 'bytes=10-999' }, [206, 10, 100]],
  [{ range: 'bytes=-10' }, [206, 90, 100]],
  [{ range: 'bytes=-500' }, [206, 0, 100]],
  [{ range: 'bytes=100-' }, [416, 0, 0]],
  [{ range: 'bytes=-0' }, [416, 0, 0]],
  [{ range: 'bytes=0-1,5-6' }, [200, 0, 100]],
  [{ range: 'pages=1-2' }, [200, 0, 100]],
  [{ range: 'bytes=x' }, [200, 0, 100]],
  [{ 'if-none-match': '"b", W/"a"' }, [304, 0, 0]],
  [{ 'if-none-match': '"b"', 'if-modified-since': THEN }, [200, 0, 100]],
  [{ 'if-modified-since': THEN, range: 'bytes=0-1' }, [304, 0, 0]],
  [{ 'if-modified-since': EARLIER }, [200, 0, 100]],
  [{ 'if-modified-since': 'soon' }, [200, 0, 100]],
  [{ 'if-match': '*' }, [200, 0, 100]],
  [{ 'if-match': 'W/"a"' }, [412, 0, 0]],
  [{ 'if-unmodified-since': EARLIER }, [412, 0, 0]],
  [{ 'if-range': THEN, range: 'bytes=0-1' }, [206, 0, 2]],
  [{ 'if-range': EARLIER, range: 'bytes=0-1' }, [200, 0, 100]],
  [{ 'if-range': 'W/"a"', range: 'bytes=0-1' }, [200, 0, 100]],
])('%j gets %j', (headers, expected) => {
  const { status, start, end } = chooseSlice(headers, file)
  expect([status, start, end]).toEqual(expected)
})
