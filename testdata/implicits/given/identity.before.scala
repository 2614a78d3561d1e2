// test: from=3.3
package identity

import scala.collection.mutable

final class Slot[A](val label: String)
object Slot { implicit def forInt: Slot[Int] = new Slot("int") } // left: only once

trait Registered[A] { def size: Int }
object Registered { implicit def text: Registered[String] = new Registered[String] { def size = 1 } } // left: only once

trait OnlyCalled[A] { def size: Int }
object OnlyCalled { implicit def text: OnlyCalled[String] = new OnlyCalled[String] { def size = 1 } }

class Lease(val days: Int) { val lock = new Object }
object Lease { implicit def short: Lease = new Lease(1) } // left: only once

class Member(val age: Int) { def join(all: mutable.Set[Any]): Unit = all += this }
object Member { implicit def guest: Member = new Member(0) } // left: only once

case class Equal(n: Int)
object Equal { implicit def one: Equal = Equal(1) }

case class Same(n: Int)
object Same { implicit def one: Same = Same(1) } // left: only once

object Uses {
  def slot[A](using found: Slot[A]) = found
  val slots = Set(slot[Int], slot[Int])
  def register[A: Registered](all: mutable.Set[Any]) = all.add(summon[Registered[A]])
  register[String](mutable.Set())
  val size = summon[OnlyCalled[String]].size
  def locked(using lease: Lease) = lease.lock.synchronized(1)
  val value = locked
  val equal = Set(summon[Equal], summon[Equal])
  val same = summon[Same] eq summon[Same]
}

object Early { implicit def level: Option[Int] = Late.level } // left: only once
object Late { println(Early.level); val level = Some(1) }
