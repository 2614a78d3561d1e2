import scala.beans.{BeanProperty, BooleanBeanProperty}

class User {
  @BeanProperty var name: String = ""
  @BooleanBeanProperty var active: Boolean = true
  @BeanProperty val URL: String = ""
  def getAge(): Int = 1
  def shout = getName.toUpperCase + getURL()
  def reset() = println(setName(""))
}

class Account(@BeanProperty var owner: User)

object Forms {
  def fill(user: User, account: Account): Int = {
    user.setName(account.getOwner().getName() + "!")
    if (user.isActive) user.setActive(false)
    user.getAge()
  }
}
