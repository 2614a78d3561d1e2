// test: no-compile
import org.scalatest.FlatSpec // todo: has other names

class A extends FlatSpec
