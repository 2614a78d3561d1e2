object Soft {
  def using(n: Int) = n
  def extension(n: Int) = n
  def twice(`using`: Int) = List(`using`, using).sum
  val open = 1
  val end = 2
  def run(): Unit = {
    println(`using`(1))
    `extension`(2)
    println(extension(3) + open + end)
    `open`
    val shut = 0
  }
}
