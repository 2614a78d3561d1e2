object Tabs {
    def f(x: Int): Int = x match {
        case 1 =>
            val text = """a
	b"""
            text.length
        case _ => 0
    }
}
