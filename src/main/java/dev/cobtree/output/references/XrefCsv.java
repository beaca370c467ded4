package dev.cobtree.output.references;

import dev.cobtree.batch.FileResult;
import dev.cobtree.model.Location;
import dev.cobtree.model.Reference;
import dev.cobtree.model.Symbol;
import dev.cobtree.output.Csv;
import dev.cobtree.output.Renderer;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** One row for each reference, and one for each name that has none. */
public final class XrefCsv implements Renderer {
  private static final String HEADER =
      "file,program,name,qualifiedName,kind,declaredIn,declaredLine,value,"
          + "access,implied,through,statement,procedure,source,line,column";

  private final Writer out;
  private final SymbolFilter filter;

  public XrefCsv(Writer out, SymbolFilter filter) throws IOException {
    this.out = out;
    this.filter = filter;
    out.append(HEADER).append("\r\n");
  }

  @Override
  public void render(FileResult result) throws IOException {
    SymbolText text = new SymbolText();
    for (Symbol symbol : filter.symbols(result.parsed())) {
      Location declared = symbol.location();
      String head =
          Csv.row(
              result.file(),
              symbol.program(),
              symbol.name(),
              SymbolText.qualified(symbol),
              symbol.kind(),
              declared == null ? null : declared.file(),
              declared == null ? null : declared.line(),
              text.initialValue(symbol));
      List<Reference> references = filter.references(symbol);
      if (references.isEmpty()) {
        out.append(head).append(",,,,,,,,\r\n");
      }
      for (Reference reference : references) {
        out.append(head).append(',').append(row(symbol, reference)).append("\r\n");
      }
    }
  }

  private static String row(Symbol symbol, Reference reference) {
    Symbol procedure = reference.procedure();
    Location at = reference.location();
    return Csv.row(
        reference.access(),
        reference.implied(),
        reference.symbol().equals(symbol) ? null : SymbolText.qualified(reference.symbol()),
        reference.statement(),
        procedure == null ? null : procedure.name(),
        at.file(),
        at.line(),
        at.column());
  }
}
