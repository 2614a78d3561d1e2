// test: from=3.3 keep-api
package keepapi

object Api {
  implicit val retries: Int = 3 // left: public API
  private implicit val name: String = "a"
  private[keepapi] implicit val limit: Long = 1L
  def run(): Unit = {
    implicit val verbose: Boolean = true
  }
}

trait Base { protected implicit val scale: Double = 1.0 } // left: public API
