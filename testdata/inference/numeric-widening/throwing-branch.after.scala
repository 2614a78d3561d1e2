object Branches {
  def matched(n: Int) = n match { case 0 => 0.5; case 1 => n; case _ => throw new Exception }
  def tried(n: Int) = try n catch { case _: Error => ???; case _: Exception => 0.5 }
  def nested(n: Int) = if (n == 0) 0.5 else if (n == 1) n.toDouble else throw new Exception
}
