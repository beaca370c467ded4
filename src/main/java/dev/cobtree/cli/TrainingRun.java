package dev.cobtree.cli;

import dev.cobtree.output.terminal.Terminal;
import dev.cobtree.syntax.runtime.LargeStack;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Loads the classes that the launchers put into the class-data archive. */
public final class TrainingRun {
  private TrainingRun() {}

  /** The argument is a folder with a program, its copybook and a project file. */
  public static void main(String[] arguments) throws Exception {
    Main.skipUnusedConverters();
    String folder = arguments[0];
    String program = Path.of(folder, "training.cbl").toString();
    for (List<String> call :
        List.of(
            List.of("values", "--no-config", program),
            List.of("values", "--output", "json", program),
            List.of("check", "--dialect", "ibm", folder),
            List.of("xref", program),
            List.of("graph", folder))) {
      LargeStack.call(() -> Main.execute(call.toArray(new String[0]), Terminal.system()));
    }
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.startsWith("dev.") && name.endsWith(".class")) {
          Class.forName(
              name.substring(0, name.lastIndexOf('.')), false, Main.class.getClassLoader());
        }
      }
    }
  }
}
