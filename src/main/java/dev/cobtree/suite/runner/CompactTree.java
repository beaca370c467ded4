package dev.cobtree.suite.runner;

import dev.cobtree.output.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.tree.ParseTree;

/**
 * A whole tree in few lines. A node is {@code [rule children]} within a line, or begins a line and
 * has its further children indented. {@code outer/inner} is a node whose only child is a node.
 */
final class CompactTree {
  private static final int WIDTH = 140;

  /** However deep a node is, its line has this much room. */
  private static final int LEAST_ROOM = 80;

  /** These begin a line wherever their parent does not fit on one. */
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?i)\\w*(entry|entries|description|paragraph|section|division|unit|marker"
              + "|statement|statementList|sentence)\\b");

  private final List<String> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();

  private CompactTree() {}

  static List<String> lines(ParseTree root) {
    CompactTree tree = new CompactTree();
    tree.write(root, "");
    return tree.lines;
  }

  private void write(ParseTree top, String indent) {
    endLine();
    int room = Math.max(LEAST_ROOM, WIDTH - indent.length());
    StringBuilder whole = new StringBuilder();
    if (fits(top, whole, room)) {
      lines.add(indent + whole);
      return;
    }
    ParseTree node = appendChain(top, line.append(indent));
    String inner = indent + "  ";
    for (int next = 0; next < node.getChildCount(); ) {
      ParseTree child = node.getChild(next);
      int tokensEnd = Nodes.endOfTokens(node, next);
      StringBuilder part = new StringBuilder();
      if (tokensEnd > next) {
        fill(Nodes.labels(node, next, tokensEnd), inner, indent.length() + room);
      } else if (!BLOCK.matcher(Nodes.name(child)).lookingAt() && fits(child, part, room - 4)) {
        fill("[" + part + "]", inner, indent.length() + room);
      } else {
        write(child, inner);
      }
      next = Math.max(tokensEnd, next + 1);
    }
    endLine();
  }

  private void fill(String part, String indent, int width) {
    if (line.length() + 1 + part.length() > width) {
      endLine();
    }
    line.append(line.isEmpty() ? indent : " ").append(part);
  }

  private void endLine() {
    if (!line.isEmpty()) {
      lines.add(line.toString());
      line.setLength(0);
    }
  }

  /** Appends a node in its one-line form, and gives up when that passes the room. */
  private static boolean fits(ParseTree top, StringBuilder text, int room) {
    ParseTree node = appendChain(top, text);
    for (int next = 0; next < node.getChildCount() && text.length() <= room; ) {
      int tokensEnd = Nodes.endOfTokens(node, next);
      if (tokensEnd > next) {
        text.append(' ').append(Nodes.labels(node, next, tokensEnd));
      } else if (fits(node.getChild(next), text.append(" ["), room)) {
        text.append(']');
      }
      next = Math.max(tokensEnd, next + 1);
    }
    return text.length() <= room;
  }

  /** Returns the last node of the chain. */
  private static ParseTree appendChain(ParseTree top, StringBuilder text) {
    ParseTree node = top;
    text.append(Nodes.name(node));
    while (Nodes.wrapsRule(node)) {
      node = node.getChild(0);
      text.append('/').append(Nodes.name(node));
    }
    return node;
  }
}
