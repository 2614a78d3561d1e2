// test: no-compile
import java.util.concurrent.ExecutorService

object Tasks {
  def cleanup(): Runnable = () => println("clean")
  def later(task: Runnable): String = "runnable"
  def later(task: () => Any): String = "function"

  def start(pool: ExecutorService) = pool.submit(cleanup)
  def kind = later(cleanup)
}
