package ledger

import scala.collection.{mutable => mut}
import ledger.Formats._
import ledger.Syntax._

class Statement {
  private[this] val entries = mut.ListBuffer.empty[Entry]

  def add(more: Entry*) { entries ++= more }
  def addAll(more: Seq[Entry]): Unit = add(more: _*)
  def count(of: Seq[_]): Int = of.size
  def close(): List[Entry] = entries.toList

  def full: String = close.shown
  def short: List[String] = close.map(_.shown(terse))
  def first: String = Show[Entry].show(entries.head)

  // migrate:off wildcards
  def kept(of: Seq[_]): Boolean = of.isEmpty
  // migrate:on
}
