// test: from=0.21
package shapes with
  trait Shape // nothing opens it
    def area: Int
  class Square(side: Int) extends Shape
    def area = side * side
  object Shape
    val none = 0
  enum Side
    case Left, Right
  class Box with
    val size = 1
  class Crate with { val size = 2 }
  trait Solid
  class Cube extends Square(1) with
      Solid
  object Drawing extends Solid with
    Shape.none.toString()
    val dot = new Shape with
      def area = 0
    def sign(n: Int) =
      if n < 0
        -1
      else 1
