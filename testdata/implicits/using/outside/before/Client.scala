// test: read-only
package outside

object Client {
  implicit val id: Int = 1
  val sum = Api.called(2) + Api.supplied
}
