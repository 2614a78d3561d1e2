trait Effects {
  type Task[A]
  type Stream[+A]
  type Sink[-A]
  type Row[A] = Map[String, A]
  type Rows[+A] = List[Option[A]]
  type Constant[A] = Int

  def streams(all: List[Stream[_]], numbers: Stream[_ <: Number], sink: Sink[_], rows: Rows[_]): Int = 1
  def fine(row: Row[_], constant: Constant[_]): Int = 1
  def test(value: Any): Int = value match { case _: Task[_] => 1 }
  def run(first: Task[_], second: Task[_ <: Number]): Int = 1
  def use(a: Task[String], b: Task[Integer]): Int = run(a, b)
}
