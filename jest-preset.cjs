// On Windows, Jest 29 joins a preset's path with a backslash, which `exports` never matches.
module.exports = require('./dist/jest-preset.cjs')
