// test: no-compile
import com.github.ghik.silencer.silent // left: not a plain string

@silent("this & that") class A
