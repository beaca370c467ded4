
const USES_AT_ONCE = 200;

/** The declaration and the uses of the selected name. */
class NamesPane {
  constructor(page) {
    this.page = page;
    this.box = byId('names');
  }

  load(program) {
    this.program = program;
    this.symbol = undefined;
    this.box.hidden = true;
  }

  /** A jump from the list keeps the list, even to an implied use, whose word is another name. */
  show(node) {
    const symbol = this.jumping ? this.symbol : this.program.symbolOf(node);
    if (symbol !== this.symbol) this.list(symbol);
    for (const row of this.box.querySelectorAll('.use')) {
      row.classList.toggle('chosen', Number(row.dataset.token) === node.first);
    }
  }

  list(symbol) {
    this.symbol = symbol;
    this.box.hidden = !symbol;
    if (!symbol) return;
    const count = symbol.uses.length;
    const bar = element('div', 'bar');
    bar.append(element('h2', '', symbol.name), element('span', '', `${symbol.kind}, ${count || 'no'} use${count === 1 ? '' : 's'}`));
    if (symbol.token) {
      const declared = bar.appendChild(element('button', '', 'Declared at ' + this.place(symbol.token)));
      declared.addEventListener('click', () => this.goToDeclaration());
    }
    this.box.replaceChildren(bar);
    this.box.scrollTop = 0;
    this.addUses(0);
  }

  addUses(from) {
    const uses = this.symbol.uses;
    this.box.append(...uses.slice(from, from + USES_AT_ONCE).map(use => this.row(use)));
    const next = from + USES_AT_ONCE;
    if (next < uses.length) {
      const more = this.box.appendChild(element('button', 'use link', `${uses.length - next} more`));
      more.addEventListener('click', () => {
        more.remove();
        this.addUses(next);
      });
    }
  }

  row({token, access, implied, statement, procedure}) {
    const row = element('button', 'use');
    row.dataset.token = token.index;
    row.append(
      element('span', 'aside', this.place(token)),
      element('span', /^(write|update|pass)$/.test(access) ? 'changes' : '', access),
      element('span', 'keyword', statement),
      element('span', 'aside', procedure + (implied ? ' (implied)' : '')));
    row.addEventListener('click', () => this.jump(token));
    return row;
  }

  place(token) {
    return (token.file === this.program.file() ? 'line ' : baseName(token.file.name) + ':') + token.line;
  }

  goToDeclaration() {
    if (this.symbol?.token) this.jump(this.symbol.token);
  }

  jump(token) {
    this.jumping = true;
    if (token.leaf) this.page.select(token.leaf, this.symbol.item);
    this.jumping = false;
  }
}
