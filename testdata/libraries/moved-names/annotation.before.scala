// test: no-compile
import com.github.ghik.silencer.silent

@silent class A {
  @silent("""never used""") def f(n: Int) = (1: @silent("pure"))
}
