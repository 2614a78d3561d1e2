// test: keep-api
package keepapi

object Library {
  def open(implicit id: Int): Int = id // left: public API
  protected def inherited(implicit id: Int): Int = id // left: public API
  private def closed(implicit id: Int): Int = id
  private[keepapi] def internal(implicit id: Int): Int = id

  def run: Int = {
    def local(implicit id: Int): Int = id
    open(1) + closed(2) + local(3)
  }
}
