// test: option=-Xsource:3-cross no-compile
object LeadingInfix {
  def net(gross: Int, tax: Int): Int = {
    gross
      - tax
  }
}
