package imports

object OnlyGivens { import Lab.*; val scale = summon[Scale] }
object Both { import Lab.*; val text = room + summon[Scale] }
object ByName { import Lab.*; val scale = kelvin }
object Unaffected { import Lab.*; val text = room }
object Hiding { import Lab.{swiss as _, room as place, *}; val text = place + summon[Scale] }
object Named { import Lab.kelvin; val scale = summon[Scale] }
object NoMoreGivens { import Mixed.*; val scale = summon[Scale] }
object KeptOut { import Narrowed.{given Locale, *}; val scale = reaumur }
