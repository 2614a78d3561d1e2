package tools {
  package lexer { class Token }
  package generated { class lexer; class parser }
}

package clash {
  import tools._
  import tools.generated._

  class Reader(source: generated.lexer, next: parser) extends generated.lexer { val token = new tools.lexer.Token }
}

package calm {
  import tools._

  class Reader { import tools.generated._; def source = new lexer }
}
