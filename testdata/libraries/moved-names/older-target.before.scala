// test: library=org.scalatest:scalatest:3.1.4 no-compile
import org.scalatest.FlatSpec

class A extends FlatSpec
