
/** Holds the selection and the search, and keeps the panes in step. */
class Page {
  constructor() {
    this.source = new SourcePane(this);
    this.tree = new TreePane(this);
    this.records = new RecordsPane(this);
    this.embedded = new EmbeddedPane(this);
    this.names = new NamesPane(this);
    this.blocks = [...document.querySelectorAll('script[data-file]')];
    const programs = byId('programs');
    for (const block of this.blocks) programs.append(new Option(block.dataset.file));
    programs.addEventListener('change', () => this.load(programs.selectedIndex));
    this.input = byId('search');
    this.input.addEventListener('input', () => this.search());
    this.input.addEventListener('keydown', event => {
      if (event.key === 'Enter') this.visit(this.hit + (event.shiftKey ? -1 : 1));
      if (event.key === 'Escape') this.tree.rows.box.focus();
    });
    document.addEventListener('keydown', event => {
      if (event.key === '/' && event.target !== this.input) {
        event.preventDefault();
        this.input.focus();
        this.input.select();
      } else if (event.key === 'd' && event.target !== this.input && !event.ctrlKey && !event.metaKey) {
        this.names.goToDeclaration();
      }
    });
    this.load(0);
  }

  load(index) {
    const block = this.blocks[index];
    this.program = new Program(JSON.parse(block.textContent));
    this.node = null;
    document.title = block.dataset.file + ' – cobtree';
    byId('reading').textContent = this.program.reading;
    byId('path').textContent = 'Click a word, a node or a byte.';
    for (const pane of [this.source, this.tree, this.records, this.names, this.embedded]) {
      pane.load(this.program);
    }
    this.search();
  }

  select(node, item = this.program.itemOf(node)) {
    this.node = node;
    this.names.show(node);
    this.source.show(node);
    this.embedded.show(node);
    this.tree.show(node);
    this.records.show(item);
    const names = [];
    let outer = node;
    for (; outer && names.length < 8; outer = outer.parent) names.unshift(outer.name);
    byId('path').textContent = (outer ? '… › ' : '') + names.join(' › ');
  }

  /** The exact name of a rule finds its nodes. Anything else is text, in any letter case. */
  search() {
    const wanted = this.input.value.trim();
    this.hits = this.program.nodes.filter(node => !node.token && node.name === wanted);
    const isText = wanted && this.hits.length === 0;
    this.pattern = isText ? new RegExp(wanted.replace(/\W/g, '\\$&'), 'gi') : null;
    for (const file of isText ? this.program.files.values() : []) {
      file.lines.forEach((text, index) => {
        for (const match of text.matchAll(this.pattern)) this.hits.push({file, line: index + 1, column: match.index + 1});
      });
    }
    byId('found').value = wanted ? 'no match' : '';
    this.source.rows.draw();
    this.visit(0);
  }

  visit(number) {
    const count = this.hits.length;
    if (count === 0) return;
    this.hit = (number + count) % count;
    const hit = this.hits[this.hit];
    byId('found').value = `${this.hit + 1} of ${count}`;
    if (hit.file) this.source.goTo(hit.file, hit.line, hit.column);
    else this.select(hit);
  }
}

new Page();
