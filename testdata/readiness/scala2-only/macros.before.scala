// test: no-compile
import scala.annotation.StaticAnnotation
import scala.language.experimental.macros
import scala.reflect.macros.blackbox // todo: macro API

class traced extends StaticAnnotation {
  def macroTransform(annottees: Any*): Any = macro Macros.trace // todo: macro annotation is defined
}

object Macros {
  def line: Int = macro lineOf // todo: macro is defined
  def lineOf[A: c.WeakTypeTag](c: blackbox.Context): c.Tree = ???
}

@traced class Service { val text = s"${Macros.line}" } // todo: macro annotation is used
