package imports

object OnlyGivens { import Lab.given; val scale = summon[Scale] }
object Both { import Lab.{given, *}; val text = room + summon[Scale] }
object ByName { import Lab.given; val scale = kelvin }
object Unaffected { import Lab.*; val text = room }
object Hiding { import Lab.{swiss as _, room as place, given}; val text = place + summon[Scale] }
object Named { import Lab.kelvin; val scale = summon[Scale] }
object NoMoreGivens { import Mixed.{rankine, *}; val scale = summon[Scale] }
object KeptOut { import Narrowed.{given Locale, *}; val scale = reaumur }
