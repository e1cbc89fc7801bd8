/* Each scene draws the frame at `t` seconds on a canvas of W by H. They run in a browser; see `render.ts`. */
export const [W, H] = [854, 480]
const TAU = Math.PI * 2

/** A repeatable number from 0 to 1. */
const noise = (n) => Math.abs((Math.sin(n * 127.1 + 311.7) * 43758.5453) % 1)
const times = (count, draw) => Array.from({ length: count }, (_, i) => draw(i))

function sky(c, ...colours) {
  const gradient = c.createLinearGradient(0, 0, 0, H)
  colours.forEach((colour, i) => gradient.addColorStop(i / (colours.length - 1), colour))
  c.fillStyle = gradient
  c.fillRect(0, 0, W, H)
}

function disc(c, x, y, radius, colour) {
  c.fillStyle = colour
  c.beginPath()
  c.arc(x, y, radius, 0, TAU)
  c.fill()
}

function glow(c, x, y, radius, rgb, strength = 0.7) {
  const gradient = c.createRadialGradient(x, y, 0, x, y, radius)
  gradient.addColorStop(0, `rgb(${rgb} / ${strength})`)
  gradient.addColorStop(1, `rgb(${rgb} / 0)`)
  disc(c, x, y, radius, gradient)
}

function line(c, points, colour, width = 2) {
  Object.assign(c, { strokeStyle: colour, lineWidth: width, lineJoin: 'round', lineCap: 'round' })
  c.beginPath()
  for (const [x, y] of points) c.lineTo(x, y)
  c.stroke()
}

function ground(c, heightAt, colour) {
  c.fillStyle = colour
  c.beginPath()
  c.moveTo(0, H)
  for (let x = 0; x <= W + 4; x += 4) c.lineTo(x, heightAt(x))
  c.lineTo(W + 4, H)
  c.fill()
}

const ring = (x, y, rx, ry = rx) =>
  times(97, (i) => [x + rx * Math.cos((i / 96) * TAU), y + ry * Math.sin((i / 96) * TAU)])
const ridge = (x, seed) =>
  times(4, (o) => (Math.sin(x * 0.005 * 2.2 ** o + noise(seed + o) * 9) * 30) / 1.9 ** o).reduce((a, b) => a + b)
const stars = (c, count, depth = H) =>
  times(count, (i) =>
    disc(
      c,
      noise(i) * W,
      noise(i + 999) * depth,
      0.5 + noise(i + 50),
      `rgb(255 255 255 / ${0.3 + noise(i + 7) * 0.6})`,
    ),
  )

const lorenz = [[0.1, 0, 20]]
for (let i = 0; i < 7000; i++) {
  const [x, y, z] = lorenz[i]
  lorenz.push([x + 0.05 * (y - x), y + 0.005 * (x * (28 - z) - y), z + 0.005 * (x * y - (8 / 3) * z)])
}

export const scenes = {
  dawn(c, t) {
    sky(c, '#35306b', '#d9667b', '#ffc078', '#ffe8b0')
    glow(c, 560, 270 - t * 9, 260, '255 236 180')
    disc(c, 560, 270 - t * 9, 42, '#fff6d8')
    ;['#d98a86', '#b0667f', '#7d4a73', '#4d335e', '#261f3f'].forEach((colour, i) =>
      ground(c, (x) => 265 + i * 42 + ridge(x + t * (2 + i * 5), i * 10), colour),
    )
  },

  aurora(c, t) {
    sky(c, '#040a1f', '#0a2540', '#0f4451')
    stars(c, 120, 330)
    c.globalCompositeOperation = 'lighter'
    times(3, (band) =>
      times(W / 3 + 1, (i) => {
        const y = 190 + band * 45 + 42 * Math.sin(i * 0.02 + t * 0.4 + band * 2) + 16 * Math.sin(i * 0.055 - t * 0.6)
        const curtain = c.createLinearGradient(0, y - 170, 0, y + 14)
        curtain.addColorStop(0, 'rgb(150 70 255 / 0)')
        curtain.addColorStop(0.9, `hsl(${150 + band * 25} 90% 55% / ${0.26 + 0.14 * Math.sin(i * 0.11 + t + band)})`)
        curtain.addColorStop(1, 'rgb(60 255 170 / 0)')
        c.fillStyle = curtain
        c.fillRect(i * 3, y - 170, 3, 184)
      }),
    )
    c.globalCompositeOperation = 'source-over'
    ground(c, (x) => 385 + ridge(x * 1.6, 3), '#071826')
    ground(c, (x) => 435 + ridge(x, 8) / 2, '#020a12')
  },

  tide(c, t) {
    sky(c, '#7cc8f0', '#e4f5f7', '#fdf0d5')
    glow(c, 220, 115, 170, '255 255 235')
    disc(c, 220, 115, 36, '#fffdf0')
    times(7, (i) =>
      ground(
        c,
        (x) => 225 + i * 37 + (4 + i * 2.4) * Math.sin(x * (0.022 - i * 0.002) + t * (0.7 + i * 0.08) + i * 2),
        `hsl(${184 + i * 5} ${62 + i * 3}% ${70 - i * 8}%)`,
      ),
    )
  },

  dunes(c, t) {
    sky(c, '#10143a', '#403070', '#b86a7a')
    stars(c, 90, 240)
    glow(c, 640 - t * 4, 130 - t * 2, 150, '255 240 220', 0.35)
    disc(c, 640 - t * 4, 130 - t * 2, 40, '#fdf1dc')
    ;['#e39a6b', '#c97752', '#a2553f', '#6e3630'].forEach((colour, i) =>
      ground(c, (x) => 305 + i * 42 + 30 * Math.sin((x + t * (3 + i * 6)) * 0.006 + i * 2.1), colour),
    )
  },

  pendulums(c, t) {
    sky(c, '#101828', '#1d2b45')
    times(15, (i) => {
      const [length, angle] = [420 - i * 20, 0.62 * Math.cos((TAU * t * (4 + i / 2)) / 24)]
      const [x, y] = [W / 2 + length * Math.sin(angle), 10 + length * Math.cos(angle)]
      line(
        c,
        [
          [W / 2, 10],
          [x, y],
        ],
        'rgb(255 255 255 / 0.14)',
        1,
      )
      disc(c, x, y, 14, `hsl(${i * 22} 85% 64%)`)
    })
  },

  fourier(c, t) {
    sky(c, '#faf6ec', '#f1e8d4')
    const terms = 1 + Math.floor(t / 1.5)
    const tip = (phase, count) =>
      times(count, (k) => 2 * k + 1).reduce(
        ([x, y], n) => [x + (105 / n) * Math.cos(n * phase), y + (105 / n) * Math.sin(n * phase)],
        [215, 240],
      )
    times(terms, (k) => {
      line(c, ring(...tip(t * 1.4, k), 105 / (2 * k + 1)), '#b9ad94', 1.5)
      line(c, [tip(t * 1.4, k), tip(t * 1.4, k + 1)], '#26324d', 3)
    })
    const [x, y] = tip(t * 1.4, terms)
    line(
      c,
      [
        [x, y],
        [450, y],
      ],
      '#b9ad94',
      1.5,
    )
    line(
      c,
      times(380, (i) => [450 + i, tip(t * 1.4 - i * 0.026, terms)[1]]),
      '#e4572e',
      5,
    )
    disc(c, x, y, 6, '#e4572e')
  },

  sunflower(c, t) {
    sky(c, '#0e2a22', '#123a2c')
    times(Math.floor(40 + t * 62), (i) => {
      const [angle, distance] = [i * 2.399963, 13.5 * Math.sqrt(i)]
      disc(
        c,
        W / 2 + distance * Math.cos(angle),
        H / 2 + distance * Math.sin(angle),
        5 + Math.min(i / 130, 4.5),
        `hsl(${22 + i / 17} 92% ${46 + (i % 21) / 1.3}%)`,
      )
    })
  },

  butterfly(c, t) {
    sky(c, '#160b2e', '#2a1145')
    const points = lorenz
      .slice(0, 500 + Math.floor(t * 540))
      .map(([x, y, z]) => [W / 2 + 11 * (x + y * 0.55), 475 - z * 9])
    times(Math.ceil(points.length / 50), (i) =>
      line(c, points.slice(i * 50, i * 50 + 51), `hsl(${180 + i * 1.4} 95% 68% / 0.7)`, 1.6),
    )
    glow(c, ...points.at(-1), 22, '255 255 255', 1)
  },

  planets(c, t) {
    sky(c, '#05071a', '#0d1338')
    stars(c, 150)
    glow(c, W / 2, H / 2, 130, '255 180 70')
    disc(c, W / 2, H / 2, 34, '#ffe09a')
    // Distances in astronomical units; a year lasts eight seconds.
    ;[
      [0.39, 6, '#c2b8ad'],
      [0.72, 11, '#f0c987'],
      [1, 12, '#56a8f5'],
      [1.52, 9, '#e5714b'],
    ].forEach(([distance, size, colour], i) => {
      const angle = (TAU * t) / 8 / distance ** 1.5 + i * 1.9
      line(c, ring(W / 2, H / 2, distance * 255, distance * 125), 'rgb(255 255 255 / 0.2)', 1.2)
      disc(c, W / 2 + distance * 255 * Math.cos(angle), H / 2 - distance * 125 * Math.sin(angle), size, colour)
    })
  },

  galaxy(c, t) {
    sky(c, '#06040f', '#120a26')
    stars(c, 80)
    c.globalCompositeOperation = 'lighter'
    times(520, (i) => {
      const distance = 14 + noise(i) ** 1.2 * 370
      const angle = (i % 2) * Math.PI + distance * 0.017 + (noise(i + 4000) - 0.5) * 0.7 - t * 0.09
      const [x, y] = [distance * Math.cos(angle), distance * Math.sin(angle) * 0.48]
      glow(
        c,
        W / 2 + x + y * 0.3,
        H / 2 + y - x * 0.2,
        14 + noise(i + 77) * 26,
        distance < 100 ? '255 190 140' : i % 5 ? '80 130 255' : '255 90 200',
        0.17,
      )
      if (i % 4 === 0) disc(c, W / 2 + x + y * 0.3, H / 2 + y - x * 0.2, 1.1, '#cfe0ff')
    })
    glow(c, W / 2, H / 2, 70, '255 235 200', 0.9)
  },

  trails(c, t) {
    sky(c, '#061031', '#173a6b', '#e08b5a')
    times(240, (i) => {
      const [distance, start] = [12 + noise(i) * 640, noise(i + 300) * TAU]
      line(
        c,
        times(30, (k) => [
          560 + distance * Math.cos(start - (k / 29) * t * 0.06),
          130 + distance * Math.sin(start - (k / 29) * t * 0.06),
        ]),
        `hsl(${i % 4 ? 205 : 35} 90% 84% / ${0.3 + noise(i + 9) * 0.6})`,
        1.6,
      )
    })
    ground(c, (x) => 410 + ridge(x * 1.4, 21), '#050814')
  },

  highway(c, t) {
    sky(c, '#12042e', '#6b1170', '#ff5e7e', '#12042e')
    const sun = c.createLinearGradient(0, 80, 0, 300)
    sun.addColorStop(0, '#ffe66d')
    sun.addColorStop(1, '#ff3d8b')
    glow(c, W / 2, 210, 260, '255 80 150', 0.5)
    disc(c, W / 2, 210, 125, sun)
    times(5, (i) =>
      line(
        c,
        [
          [W / 2 - 130, 205 + i * 20],
          [W / 2 + 130, 205 + i * 20],
        ],
        '#a92a76',
        2 + i * 1.6,
      ),
    )
    ground(c, () => 300, '#14052b')
    times(25, (i) =>
      line(
        c,
        [
          [W / 2 + (i - 12) * 36, 300],
          [W / 2 + (i - 12) * 170, H],
        ],
        '#35e0ff',
        1.3,
      ),
    )
    times(9, (i) => 300 + ((i + ((t * 0.8) % 1)) / 9) ** 2.2 * 180).forEach((y) =>
      line(
        c,
        [
          [0, y],
          [W, y],
        ],
        '#ff4fd8',
        1.6,
      ),
    )
  },

  giveaway(c, t) {
    sky(c, '#ffd43b', '#ff922b')
    times(14, (i) => disc(c, noise(i) * W, ((noise(i + 40) * 560 + t * 60) % 560) - 40, 26, 'rgb(255 255 255 / 0.35)'))
    Object.assign(c, { fillStyle: '#5f1d00', textAlign: 'center', font: 'bold 96px sans-serif' })
    c.fillText('FREE JOY!!!', W / 2, 250)
    c.font = '30px sans-serif'
    c.fillText('Demo of a scam, for curators to hide', W / 2, 315)
  },
}
