import java.util.concurrent.ExecutorService

object Tasks {
  def cleanup(): Runnable = () => println("clean")
  def start(pool: ExecutorService) = pool.submit(cleanup())
}
