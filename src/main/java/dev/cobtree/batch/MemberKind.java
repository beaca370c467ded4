package dev.cobtree.batch;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a file in a folder is, by its extension or else by its content. */
public enum MemberKind {
  PROGRAM,
  COPYBOOK,
  OTHER;

  private static final Set<String> PROGRAMS =
      Set.of(
          "cbl",
          "cob",
          "cobol",
          "cbx",
          "ccp",
          "cblle",
          "sqlcbl",
          "sqlcblle",
          "pco",
          "sqb",
          "scbl",
          "cb2",
          "cob85",
          "c74",
          "c85");
  private static final Set<String> COPYBOOKS =
      Set.of("cpy", "cpb", "cblcpy", "cblinc", "cbllecpy", "copybook");

  /** Other languages and plain text use these too. */
  private static final Set<String> UNCLEAR =
      Set.of(
          "", "txt", "mbr", "src", "source", "pub", "lib", "inc", "copy", "dcl", "lbl", "sco",
          "rco", "ws", "sl", "fd", "ebcdic");

  static MemberKind of(Path file, @Nullable Charset encoding) {
    String extension = extension(file);
    if (PROGRAMS.contains(extension)) {
      return PROGRAM;
    }
    try {
      if (COPYBOOKS.contains(extension)) {
        return ContentSniffer.isAssembler(file, encoding) ? OTHER : COPYBOOK;
      }
      return ContentSniffer.sniff(file, encoding);
    } catch (IOException e) {
      // If it might be COBOL, the run is to say that it cannot be read.
      return COPYBOOKS.contains(extension) ? COPYBOOK : hasUsualName(file) ? PROGRAM : OTHER;
    }
  }

  /** Whether COBOL is often kept under this file's extension. */
  public static boolean hasUsualName(Path file) {
    String extension = extension(file);
    return PROGRAMS.contains(extension)
        || COPYBOOKS.contains(extension)
        || UNCLEAR.contains(extension);
  }

  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    // OpenVMS puts a version after the type: ORDERS.COB;3
    int version = name.indexOf(';', dot + 1);
    return dot < 0
        ? ""
        : name.substring(dot + 1, version < 0 ? name.length() : version).toLowerCase(Locale.ROOT);
  }
}
