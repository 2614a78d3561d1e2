// test: from=3.3
package givensyntax.ownline

given task: Runnable:
  def run(): Unit = ()

given order: [A] => (
    all: Ordering[List[A]]) => Comparable[A]:
  def compareTo(other: A): Int = 0
