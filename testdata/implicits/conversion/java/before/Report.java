package javacalls;

class Report {
  String text = Units.toText(1);
}
