package dev.cobtree.syntax.runtime;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Lets deeply nested programs be read from any thread, by moving to one with a large stack. */
public final class LargeStack {
  private static final long SIZE = 256L << 20;

  private LargeStack() {}

  /** Thrown on an ordinary thread when the nesting might outgrow its stack. */
  public static final class Needed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Needed() {
      super(null, null, false, false);
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable task) {
      super(null, task, "cobtree", SIZE);
      setDaemon(true);
    }
  }

  /** A daemon thread on which any tree within the limits can be built and walked recursively. */
  public static Thread newThread(Runnable task) {
    return new Worker(task);
  }

  public static boolean isCurrent() {
    return Thread.currentThread() instanceof Worker;
  }

  /** Runs a task on a large stack and waits for it. An interrupt is kept for the caller. */
  public static <T> T call(Supplier<T> task) {
    FutureTask<T> future = new FutureTask<>(task::get);
    newThread(future).start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return future.get();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
