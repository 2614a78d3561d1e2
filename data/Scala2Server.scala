// Asks the Scala 2 compiler what it chose in the original code, before `migrate --compile` pins a choice. It speaks the
// protocol of CompileServer.scala, but only ever types, and serves 2.12 and 2.13.
package migrate

import java.io.{FileDescriptor, FileOutputStream, PrintStream}
import java.util.concurrent.LinkedBlockingQueue
import scala.collection.mutable
import scala.tools.nsc.reporters.StoreReporter
import scala.tools.nsc.{Global, Settings}

object CompileServer {
  private val replies = new PrintStream(new FileOutputStream(FileDescriptor.out), false, "UTF-8")

  def reply(kind: String, fields: (String, Any)*): Unit = {
    val members = (("kind" -> kind) +: fields).map { case (name, value) => json(name) + ":" + json(value) }
    replies.println(members.mkString("{", ",", "}"))
    replies.flush()
  }

  private def json(value: Any): String = value match {
    case text: String =>
      "\"" + text.flatMap(c => if (c < ' ' || c == '"' || c == '\\') "\\" + "u%04x".format(c.toInt) else c.toString) + "\""
    case items: Iterable[_] => items.map(json).mkString("[", ",", "]")
    case other => other.toString
  }

  def main(args: Array[String]): Unit = {
    System.setOut(System.err)
    val requests = new LinkedBlockingQueue[List[String]]
    new Thread(null, () => while (true) serve(requests.take()), "compiler", 64L << 20).start()
    val input = new java.util.Scanner(System.in, "UTF-8").useDelimiter(1.toChar.toString)
    while (input.hasNext) requests.put(input.next().split(0.toChar).toList)
    Runtime.getRuntime.halt(0)
  }

  private def serve(request: List[String]): Unit =
    try {
      val (outlines, arguments) = request.drop(2).splitAt(request(1).toInt)
      val settings = new Settings(_ => ())
      val (_, files) = settings.processArguments("-Yrangepos" :: "-Ystop-after:typer" :: arguments, true)
      new Choices(new Global(settings, new StoreReporter)).list(files, outlines.toSet)
      reply("done")
    } catch { case crash: Throwable => reply("crash", "message" -> crash.toString) }
}

class Choices(val global: Global) {
  import global._

  def list(files: List[String], outlines: Set[String]): Unit = {
    def isWanted(unit: CompilationUnit) = !unit.isJava && !outlines(unit.source.file.path)
    val run = new Run {
      // The others are entered, and typed only as far as these need them.
      override def units = if (globalPhase.name == "typer") super.units.filter(isWanted) else super.units
    }
    run.compile(files)
    for (unit <- run.units.filter(isWanted)) enteringTyper(new Lister().list(unit))
  }

  private class Lister extends Traverser {
    private val numbers = mutable.LinkedHashMap[Symbol, Int]()
    private val methods, conversions, arguments = mutable.ArrayBuffer[List[Any]]()

    def list(unit: CompilationUnit): Unit = {
      traverse(unit.body)
      CompileServer.reply(
        "choices",
        "path" -> unit.source.file.path,
        "symbols" -> numbers.keys.toList.map(symbol => (symbol :: symbol.allOverriddenSymbols).map(describe)),
        "methods" -> methods,
        "conversions" -> conversions,
        "arguments" -> arguments
      )
    }

    override def traverse(expanded: Tree): Unit = {
      val tree = written(expanded)
      if (tree.pos.isRange && !tree.isErroneous) tree match {
        case call: ApplyToImplicitArgs if call.symbol != null =>
          arguments += List(call.pos.end, numberOf(call.symbol), call.args.map(instanceOf))
        case view: ApplyImplicitView if view.symbol != null =>
          conversions += List(view.pos.start, view.pos.end, numberOf(view.symbol))
        case name: RefTree if name.symbol.isMethod => methods += List(name.pos.point, numberOf(name.symbol))
        case _ =>
      }
      super.traverse(tree)
    }

    /** A macro's call in place of its expansion. */
    private def written(tree: Tree): Tree = analyzer.macroExpandee(tree).orElse(tree)

    private def instanceOf(tree: Tree): List[Any] = written(tree) match {
      case Apply(callee, args) => instanceOf(callee) ++ args.map(instanceOf)
      case TypeApply(callee, _) => instanceOf(callee)
      case name: RefTree if name.symbol.isImplicit => List(numberOf(name.symbol))
      case _ => List(-1)
    }

    private def numberOf(symbol: Symbol): Int = numbers.getOrElseUpdate(symbol, numbers.size)

    private def describe(symbol: Symbol): List[Any] = {
      val owner = if (symbol.owner.isClass) symbol.owner.fullName else ""
      List(owner, symbol.name.dropLocal.decoded, symbol.paramss.headOption.getOrElse(Nil).map(param => nameOf(param.info)))
    }

    private def nameOf(param: Type): String = {
      val isWrapped = definitions.isRepeatedParamType(param) || definitions.isByNameParamType(param)
      val symbol = (if (isWrapped) param.typeArgs.head else param).dealias.typeSymbolDirect
      if (symbol.isClass) symbol.name.decoded else ""
    }
  }
}
