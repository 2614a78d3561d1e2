// test: no-compile
trait Shop { class Cart; class Kind }
trait Typed { type Cart }

trait WebShop extends Shop {
  class Kind // left: prints its name
  case object Kind
}

trait Market extends Shop with Typed {
  class Cart // left: implements or overrides
}
