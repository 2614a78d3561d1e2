import scala.beans.{BeanProperty, BooleanBeanProperty}

class User {
  @BeanProperty var name: String = ""
  @BooleanBeanProperty var active: Boolean = true
  @BeanProperty val URL: String = ""
  def getAge(): Int = 1
  def shout = name.toUpperCase + URL
  def reset() = println({ name = "" })
}

class Account(@BeanProperty var owner: User)

object Forms {
  def fill(user: User, account: Account): Int = {
    user.name = account.owner.name + "!"
    if (user.active) user.active = false
    user.getAge()
  }
}
