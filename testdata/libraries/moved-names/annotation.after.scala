// test: no-compile
import scala.annotation.nowarn

@nowarn class A {
  @nowarn("""msg=never used""") def f(n: Int) = (1: @nowarn("msg=pure"))
}
