// test: from=0.27
object as { def unapply(text: String) = Some((text, text)) }
object Words { def first(text: String) = text match { case a as b => a } }
