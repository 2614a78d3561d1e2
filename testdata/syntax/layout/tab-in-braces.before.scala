object TabInBraces {
  def f(): Unit = {
        println(1)
	println(2)
  }
}
