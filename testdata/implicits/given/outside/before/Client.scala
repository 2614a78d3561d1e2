// test: read-only
package outside

object Client { import Used.*; val n = summon[Int] }
