trait Store {
  class Item(val id: Int)
  trait Hook { def fire(): Int = 0 }
  private class Secret
  def item: Item = new Item(0)
}

trait BookStore extends Store {
  class BookItem(id: Int) extends super.Item(id) {
    private[BookItem] def code = BookItem.this.id
    class Page { def of = BookItem.this.code }
  }
  object BookItem { def blank: BookItem = new BookItem(-1) }
  class Secret
  override def item: BookItem = BookItem.blank
}

trait MusicStore extends Store {
  trait MusicHook extends super.Hook { override def fire(): Int = 1 }
  class Alarm extends MusicHook { override def fire(): Int = super[MusicHook].fire() }
}

trait NightStore extends Store {
  trait NightHook extends super.Hook
}

class NightMusicStore extends MusicStore with NightStore {
  class NightMusicHook extends MusicHook with NightHook
  def hook = new NightMusicHook
}

object Customer {
  def plain(store: Store): Store#Item = new store.Item(1)
  def book(store: BookStore): BookStore#BookItem = new store.BookItem(1)
  def named(store: BookStore) = { import store.{BookItem => Book}; new Book(2) }
  def imported(store: BookStore) = { import store.BookItem; BookItem.blank: BookItem }
}
