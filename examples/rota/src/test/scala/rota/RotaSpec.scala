package rota

import org.scalatest.{FlatSpec, Matchers}

class RotaSpec extends FlatSpec with Matchers {
  "A rota" should "go round" in {
    new Rota(Vector("a", "b")).week shouldBe List("a", "b", "a", "b", "a")
  }

  it should "pass over those who are away" in {
    val rota = new Rota(Vector("a", "b"))
    rota.excuse("a")
    rota.next shouldBe "b"
  }
}
