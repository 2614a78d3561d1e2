import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the Scala compiler that is on the classpath several times in one JVM, for check-testdata.ts.
 * It takes the compiler's version, then files that each hold a title and the arguments of one run, one a line.
 */
class CompileBatches {
  public static void main(String[] args) throws Exception {
    boolean allCompile = true;
    for (String request : List.of(args).subList(1, args.length)) {
      List<String> lines = Files.readAllLines(Path.of(request));
      System.out.println(lines.get(0));
      allCompile &= compiles(args[0], lines.subList(1, lines.size()).toArray(new String[0]));
    }
    System.exit(allCompile ? 0 : 1);
  }

  private static boolean compiles(String version, String[] arguments) throws Exception {
    boolean isScala2 = version.startsWith("2");
    Class<?> driver = Class.forName(isScala2 ? "scala.tools.nsc.MainClass" : "dotty.tools.dotc.Driver");
    Object result = driver.getMethod("process", String[].class).invoke(driver.getConstructor().newInstance(), (Object) arguments);
    return isScala2 ? (Boolean) result : !(Boolean) result.getClass().getMethod("hasErrors").invoke(result);
  }
}
