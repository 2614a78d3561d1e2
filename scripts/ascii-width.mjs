// Takes the place of `string-width` in the bundle. That package sets up Unicode segmenting as it loads, which every run
// would pay for, and yargs measures only the help text, which is ASCII.
export default function stringWidth(text) {
  return text.length;
}
