// Keeps a Scala 3 compiler loaded for `migrate --compile`. That compiler compiles this file on first use, so it may
// use only what every version from 3.3 has. core/compiler/protocol.ts describes the requests and the replies.
package migrate

import dotty.tools.dotc.{CompilationUnit, Compiler, Driver}
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.Phases.Phase
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.reporting.{AbstractReporter, Diagnostic}
import java.io.{FileDescriptor, FileOutputStream, PrintStream}
import java.util.concurrent.LinkedBlockingQueue
import scala.collection.mutable

object CompileServer:
  private val replies = PrintStream(FileOutputStream(FileDescriptor.out), false, "UTF-8")

  def reply(kind: String, fields: (String, Any)*): Unit =
    val members = (("kind" -> kind) +: fields).map((name, value) => s"${json(name)}:${json(value)}")
    replies.println(members.mkString("{", ",", "}"))
    replies.flush()

  private def json(value: Any): String = value match
    case text: String =>
      "\"" + text.flatMap(c => if c < ' ' || c == '"' || c == '\\' then "\\" + f"u${c.toInt}%04x" else c.toString) + "\""
    case items: Iterable[?] => items.map(json).mkString("[", ",", "]")
    case other => other.toString

  def main(args: Array[String]): Unit =
    // What a macro prints must not pass for a reply.
    System.setOut(System.err)
    val requests = LinkedBlockingQueue[List[String]]()
    val compiler = Thread(null, () => while true do serve(requests.take()), "compiler", 64L << 20)
    compiler.start()
    val input = java.util.Scanner(System.in, "UTF-8").useDelimiter("\u0001")
    while input.hasNext do requests.put(input.next().split("\u0000").toList)
    // Whoever started us has gone, perhaps in the middle of a compilation.
    Runtime.getRuntime.halt(0)

  private def serve(request: List[String]): Unit =
    val (outlines, arguments) = request.drop(2).splitAt(request(1).toInt)
    val flags = request.head.split(",").toSet
    try
      Compilation(flags("typer"), flags("choices"), outlines.toSet).compile(arguments.toArray)
      reply("done")
    catch case crash: Throwable => reply("crash", "message" -> crash.toString)

class Compilation(onlyTypes: Boolean, listsChoices: Boolean, outlines: Set[String]) extends Driver:
  private var isTyped = false

  def compile(arguments: Array[String]): Unit =
    val context = initCtx.fresh.setReporter(DataReporter())
    watchProgress(context)
    process(arguments, context)

  override protected def newCompiler(using Context): Compiler = new Compiler:
    override protected def frontendPhases: List[List[Phase]] = super.frontendPhases.flatMap: group =>
      if group.exists(_.phaseName == "typer") then List(List(BeforeTyper()), group, List(AfterTyper())) else List(group)

  private abstract class Hook(override val phaseName: String) extends Phase:
    override def isRunnable(using Context): Boolean = true
    override def isCheckable: Boolean = false
    def run(using Context): Unit = ()

  /** The typer enters the symbols of a suspended unit, and types only those that another unit asks for. */
  private class BeforeTyper extends Hook("migrateOutlines"):
    override def runOn(units: List[CompilationUnit])(using Context): List[CompilationUnit] =
      for unit <- units if outlines(unit.source.file.path) do unit.suspended = true
      units

  private class AfterTyper extends Hook("migrateChoices"):
    override def runOn(units: List[CompilationUnit])(using Context): List[CompilationUnit] =
      if listsChoices then for unit <- units do Choices().list(unit)
      isTyped = true
      if onlyTypes then Nil else units

  private class DataReporter extends AbstractReporter:
    def doReport(diagnostic: Diagnostic)(using Context): Unit =
      val position = diagnostic.pos.outermost
      val place = if position.exists then List(position.source.file.path, position.start, position.end) else Nil
      CompileServer.reply(
        "diagnostic",
        "level" -> diagnostic.level,
        "place" -> place,
        "id" -> diagnostic.msg.errorId.toString.stripSuffix("ID"),
        "message" -> diagnostic.message,
        "phase" -> (if isTyped then ctx.phase.id max 1 else 0)
      )

  /** Through reflection, since the first patches of 3.3 have no such callback. */
  private def watchProgress(context: FreshContext): Unit =
    for setter <- classOf[FreshContext].getMethods.find(_.getName == "setProgressCallback") do
      val callback = java.lang.reflect.Proxy.newProxyInstance(
        getClass.getClassLoader,
        setter.getParameterTypes.asInstanceOf[Array[Class[?]]],
        (_, method, args) =>
          if method.getName == "informUnitStarting" then
            CompileServer.reply("unit", "path" -> args(1).asInstanceOf[CompilationUnit].source.file.path)
          if method.getReturnType == java.lang.Void.TYPE then null else Boolean.box(method.getName == "progress")
      )
      setter.invoke(context, callback)

/** The methods, conversions and implicit arguments that the typer chose in one file. */
class Choices extends TreeTraverser:
  private val numbers = mutable.LinkedHashMap[Symbol, Int]()
  private val methods, conversions, arguments = mutable.ArrayBuffer[List[Any]]()

  def list(unit: CompilationUnit)(using Context): Unit =
    traverse(unit.tpdTree)
    val symbols = numbers.keys.toList.map(symbol => (symbol :: symbol.allOverriddenSymbols.toList).map(describe))
    CompileServer.reply(
      "choices",
      "path" -> unit.source.file.path,
      "symbols" -> symbols,
      "methods" -> methods,
      "conversions" -> conversions,
      "arguments" -> arguments
    )

  def traverse(tree: Tree)(using Context): Unit = tree match
    case _ if !tree.span.exists || !tree.hasType || tree.tpe.isError => if tree.hasType then traverseChildren(tree)
    case Inlined(call, _, _) if !call.isEmpty => traverse(call)
    case name: RefTree =>
      if name.symbol.is(Method) && isWritten(name) then methods += List(name.span.point, numberOf(name.symbol))
      traverseChildren(tree)
    case Apply(callee, args) if isImplicitList(callee) && tree.span.end == callee.span.end =>
      arguments += List(tree.span.end, numberOf(headOf(callee).symbol), args.map(instanceOf))
      traverse(callee)
    case Apply(callee, List(value)) if isWritten(value) && isConversion(headOf(callee)) =>
      conversions += List(value.span.start, value.span.end, numberOf(headOf(callee).symbol))
      traverse(value)
    case _ => traverseChildren(tree)

  private def isWritten(tree: Tree): Boolean = tree.span.exists && !tree.span.isZeroExtent

  private def isImplicitList(callee: Tree)(using Context): Boolean =
    callee.span.exists && callee.hasType && callee.tpe.widen.isImplicitMethod

  private def isConversion(head: Tree)(using Context): Boolean = !isWritten(head) && head.symbol.isOneOf(GivenOrImplicit)

  private def headOf(tree: Tree)(using Context): Tree = tree match
    case Apply(callee, _) => headOf(callee)
    case TypeApply(callee, _) => headOf(callee)
    case Select(value, name) if !isWritten(tree) && name.toString == "apply" => headOf(value)
    case _ => tree

  /** The symbol's number, or -1 for what the compiler made up, and then its own implicit arguments. */
  private def instanceOf(tree: Tree)(using Context): List[Any] = tree match
    case Inlined(call, _, _) if !call.isEmpty => instanceOf(call)
    case Apply(callee, args) => instanceOf(callee) ++ args.map(instanceOf)
    case TypeApply(callee, _) => instanceOf(callee)
    case Typed(value, _) => instanceOf(value)
    case name: RefTree if name.symbol.isOneOf(GivenOrImplicit) => List(numberOf(name.symbol))
    case _ => List(-1)

  private def numberOf(symbol: Symbol): Int = numbers.getOrElseUpdate(symbol, numbers.size)

  private def describe(symbol: Symbol)(using Context): List[Any] =
    if !symbol.exists then List("", "", Nil)
    else
      val owner = if symbol.owner.isClass then symbol.owner.fullName.toString else ""
      List(owner, symbol.name.toString, symbol.info.paramInfoss.headOption.getOrElse(Nil).map(nameOf))

  private def nameOf(param: Type)(using Context): String =
    val value = if param.isRepeatedParam then param.argInfos.headOption.getOrElse(param) else param.widenExpr
    value.dealias.typeConstructor match
      case ref: TypeRef if ref.symbol.isClass => ref.symbol.name.toString
      case _ => ""
