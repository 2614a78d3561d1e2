# Serial, since a change may span files, and two runs at once would each see only half of the project change.
- id: migrate
  name: migrate to Scala 3
  description: Rewrites the staged Scala files to today's Scala 3, as far as the build compiles that.
  entry: scala-migrate --quiet --keep-build
  language: node
  types: [scala]
  require_serial: true
- id: migrate-check
  name: check for old Scala syntax
  description: Fails if migrate would rewrite one of the staged Scala files. Writes nothing.
  entry: scala-migrate --quiet --keep-build --check
  language: node
  types: [scala]
  require_serial: true
