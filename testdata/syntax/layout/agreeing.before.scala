// Each of these is read alike by both compilers.
trait Agreeing { self: AnyRef =>
	def tabs(x: Int): Int =
		x +
			1
	def sum = (1
		+ 2)
	def chain(a: Boolean, b: Boolean) =
		if (a) 1
		else
		if (b) 2
		else 3
	val cases: Int => Int = { case 1 =>
		println(1)
		2
	case n
		if n > 1 => 3
	}
}
