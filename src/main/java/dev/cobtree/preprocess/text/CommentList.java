package dev.cobtree.preprocess.text;

import dev.cobtree.model.Comment;
import dev.cobtree.source.Limit;
import dev.cobtree.source.SourceFile;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;

/** The comments of a program, kept as offsets until someone asks for one. */
public final class CommentList extends AbstractList<Comment> {
  private SourceFile[] files = new SourceFile[32];
  private int[] bounds = new int[64];
  private int size;

  public void record(SourceFile file, int start, int end) {
    if (size == files.length) {
      if (size > Limit.TOKENS.maximum()) {
        throw Limit.TOKENS.exceededAt(file.location(start));
      }
      files = Arrays.copyOf(files, size * 2);
      bounds = Arrays.copyOf(bounds, size * 4);
    }
    files[size] = file;
    bounds[2 * size] = start;
    bounds[2 * size++ + 1] = end;
  }

  @Override
  public Comment get(int index) {
    SourceFile file = files[Objects.checkIndex(index, size)];
    int start = bounds[2 * index];
    String text = file.text().substring(start, bounds[2 * index + 1]).stripTrailing();
    return new Comment(text, file.location(start));
  }

  @Override
  public int size() {
    return size;
  }
}
