trait Store {
  class Item(val id: Int)
  trait Hook { def fire(): Int = 0 }
  private class Secret
  def item: Item = new Item(0)
}

trait BookStore extends Store {
  class Item(id: Int) extends super.Item(id) {
    private[Item] def code = Item.this.id
    class Page { def of = Item.this.code }
  }
  object Item { def blank: Item = new Item(-1) }
  class Secret
  override def item: Item = Item.blank
}

trait MusicStore extends Store {
  trait Hook extends super.Hook { override def fire(): Int = 1 }
  class Alarm extends Hook { override def fire(): Int = super[Hook].fire() }
}

trait NightStore extends Store {
  trait Hook extends super.Hook
}

class NightMusicStore extends MusicStore with NightStore {
  class Hook extends super[MusicStore].Hook with super[NightStore].Hook
  def hook = new Hook
}

object Customer {
  def plain(store: Store): Store#Item = new store.Item(1)
  def book(store: BookStore): BookStore#Item = new store.Item(1)
  def named(store: BookStore) = { import store.{Item => Book}; new Book(2) }
  def imported(store: BookStore) = { import store.Item; Item.blank: Item }
}
