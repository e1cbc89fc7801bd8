import { describe, expect, it } from 'vitest'
import { kilometresBetween, parseCoordinates } from '#protocol/network/places.ts'
import { rankNodes } from './ranking.ts'

const [PARIS, TOKYO, LIMA] = ['48.8566,2.3522', '35.6762,139.6503', '-12.0464,-77.0428']

const node = (name, status, coordinates = null, latencyMs = null) => ({ name, status, coordinates, latencyMs })
const order = (nodes, viewer = '') => rankNodes(nodes, parseCoordinates(viewer)).map(({ name }) => name)

describe('the order of nodes', () => {
  const nodes = [
    node('down', 'DOWN', PARIS),
    node('private', 'REFUSED', PARIS),
    node('new', 'UNKNOWN', PARIS),
    node('nowhere', 'UP', null, 10),
    node('lima', 'UP', LIMA, 300),
    node('tokyo', 'UP', TOKYO, 200),
    node('paris', 'UP', PARIS, 100),
  ]

  it('is by health, and then by distance from the viewer', () => {
    expect(order(nodes, '52.52,13.405')).toEqual(['paris', 'tokyo', 'lima', 'nowhere', 'new', 'down'])
    expect(order(nodes, '21.3, -157.9')).toEqual(['tokyo', 'lima', 'paris', 'nowhere', 'new', 'down'])
  })

  it.each(['', 'here', '91,0', '1.2.3,4', '5'])('is by the time to answer where the viewer is at “%s”', (viewer) => {
    expect(order(nodes, viewer)).toEqual(['nowhere', 'paris', 'tokyo', 'lima', 'new', 'down'])
  })

  it('names a private node only where there is no other', () => {
    expect(order([node('private', 'REFUSED')])).toEqual(['private'])
  })

  it('spreads viewers over nodes that are as good as each other', () => {
    const twins = [node('a', 'UP', null, 11), node('b', 'UP', null, 14)]
    expect(new Set(Array.from({ length: 100 }, () => order(twins)[0])).size).toBe(2)
  })

  it('measures along the globe', () => {
    expect(kilometresBetween(parseCoordinates(PARIS)!, parseCoordinates(TOKYO)!)).toBeCloseTo(9712, -1)
  })
})
