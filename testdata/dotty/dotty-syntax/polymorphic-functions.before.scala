// test: from=0.20
object Types {
  type Identity = [X] => X => X
  type InParentheses = [X] => (X => X)
}
