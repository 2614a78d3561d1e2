// test: no-compile
import scala.reflect.ClassTag
import scala.reflect.runtime.{universe => ru} // todo: runtime reflection
import scala.tools.reflect.ToolBox // todo: compiler's API

object Names {
  def full[A: ru.TypeTag]: String = "" // todo: no `TypeTag`
  def erased[A: ClassTag]: String = ""
  def mirror = scala.reflect.runtime.currentMirror // todo: runtime reflection
  def box = scala.runtime.BoxedUnit.UNIT
}
