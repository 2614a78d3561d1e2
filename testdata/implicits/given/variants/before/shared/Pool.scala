package variants

object Pool { import Platform.*; val size = summon[Int] }
