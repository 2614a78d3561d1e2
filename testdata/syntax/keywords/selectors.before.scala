package keywords.selectors

object Rates { def *(n: Int): Int = n; val given = 2 }

object Totals {
  import Rates.{* => times, given}
  val total = times(given)
}
