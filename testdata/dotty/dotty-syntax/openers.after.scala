// test: from=0.21
package shapes:
  trait Shape: // nothing opens it
    def area: Int
  class Square(side: Int) extends Shape:
    def area = side * side
  object Shape:
    val none = 0
  enum Side:
    case Left, Right
  class Box:
    val size = 1
  class Crate { val size = 2 }
  trait Solid
  class Cube extends Square(1)
      with Solid
  object Drawing extends Solid:
    Shape.none.toString()
    val dot = new Shape:
      def area = 0
    def sign(n: Int) =
      if n < 0 then
        -1
      else 1
