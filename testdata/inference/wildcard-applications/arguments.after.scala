trait Effects {
  type Task[A]
  type Stream[+A]
  type Sink[-A]
  type Row[A] = Map[String, A]
  type Rows[+A] = List[Option[A]]
  type Constant[A] = Int

  def streams(all: List[Stream[Any]], numbers: Stream[Number], sink: Sink[Nothing], rows: Rows[Any]): Int = 1
  def fine(row: Row[_], constant: Constant[_]): Int = 1
  def test(value: Any): Int = value match { case _: Task[_] => 1 }
  def run[T, T2 <: Number](first: Task[T], second: Task[T2]): Int = 1
  def use(a: Task[String], b: Task[Integer]): Int = run(a, b)
}
