// test: from=3.3
package givensyntax.ownline

given task:
  Runnable with
  def run(): Unit = ()

given order[A](
    using all: Ordering[List[A]]): Comparable[A] with
  def compareTo(other: A): Int = 0
