const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)

// Vite needs `require` of ES modules, which Node has from 20.19, and again from 22.12.
const isSupported = major === 20 ? minor >= 19 : major > 22 || (major === 22 && minor >= 12)

if (!isSupported) {
  console.error(`Tributary needs Node 20.19 or later in 20.x, or 22.12 or later; this is ${process.versions.node}.`)
  process.exit(1)
}
