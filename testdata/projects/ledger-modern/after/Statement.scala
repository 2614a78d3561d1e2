package ledger

import scala.collection.mutable as mut
import ledger.Formats.{given, *}
import ledger.Syntax.*

class Statement {
  private val entries = mut.ListBuffer.empty[Entry]

  def add(more: Entry*): Unit = { entries ++= more }
  def addAll(more: Seq[Entry]): Unit = add(more*)
  def count(of: Seq[?]): Int = of.size
  def close(): List[Entry] = entries.toList

  def full: String = close().shown
  def short: List[String] = close().map(_.shown(using terse))
  def first: String = Show[Entry].show(entries.head)

  // migrate:off wildcards
  def kept(of: Seq[_]): Boolean = of.isEmpty
  // migrate:on
}
