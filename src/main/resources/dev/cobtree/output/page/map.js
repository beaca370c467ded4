/** The edges of the chosen node, each with its source line. */
class EdgesPane {
  constructor(page) {
    this.page = page;
    this.rows = new Rows('edges', this);
    this.links = [];
  }

  show(node, links) {
    this.node = node;
    this.links = links;
    this.rows.box.scrollTop = 0;
    this.rows.show(links.length, -1);
  }

  row(index) {
    const {from, to, kind, via, file, line, source} = this.links[index];
    const row = element('div', index === this.rows.current ? 'row chosen' : 'row');
    row.title = `${file}:${line}`;
    row.append(
      element('span', 'tinted ' + from.kind, from.name),
      element('span', 'kind', kind),
      element('span', 'tinted ' + to.kind, to.name + (via ? ' via ' + via : '')),
      element('span', 'aside', `${file.replace(/.*[\\/]/, '')}:${line}`),
      element('span', 'source', source));
    return row;
  }

  click(index, target) {
    if (target.classList.contains('tinted')) this.page.go(target.previousSibling ? this.links[index].to : this.links[index].from);
    else this.moveTo(index);
  }

  moveTo(index) {
    this.rows.show(this.links.length, index);
    byId('path').textContent = `${this.links[index].file}:${this.links[index].line}`;
  }

  key(name) {
    const link = this.links[this.rows.current];
    if (name === 'Enter' && link) this.page.go(link.from === this.node ? link.to : link.from);
    return name === 'Enter';
  }
}

/** Holds the graph that MapPage.java writes, the search, and the chosen node. */
class MapPage {
  constructor() {
    this.read(JSON.parse(byId('graph').textContent));
    this.neighbours = new NeighboursPane(this);
    this.edges = new EdgesPane(this);
    this.listed = [];
    this.rows = new Rows('nodes', this);
    this.offerFilters();

    const input = byId('search');
    input.addEventListener('input', () => this.list());
    input.addEventListener('keydown', event => {
      if (event.key === 'Enter' && this.listed.length > 0) this.go(this.listed[0]);
      if (['Enter', 'Escape', 'ArrowDown'].includes(event.key)) this.rows.box.focus();
    });
    document.addEventListener('keydown', event => {
      if (event.key === '/' && event.target !== input) {
        event.preventDefault();
        input.focus();
        input.select();
      }
    });
    byId('filter').addEventListener('change', () => this.list());
    byId('copies').addEventListener('change', () => this.show(this.node));
    byId('copies').parentElement.hidden = !this.nodes.some(node => node.kind === 'copybook');
    // The address names the node, so that Back works and a view can be passed on.
    const named = () => this.nodes[location.hash.slice(1)] ?? this.busiest();
    addEventListener('popstate', () => this.show(named()));
    this.list();
    this.show(named());
  }

  read({nodes, links, texts}) {
    this.nodes = [];
    for (let i = 0; i < nodes.length; i += 5) {
      const [name, kind, status, program, file] = nodes.slice(i, i + 5).map(number => texts[number]);
      this.nodes.push({index: this.nodes.length, name, kind, status, program, file, key: name.toUpperCase(), links: []});
    }
    for (let i = 0; i < links.length; i += 7) {
      const [kind, via, file, source] = links.slice(i + 3, i + 7).map(number => texts[number]);
      const link = {from: this.nodes[links[i]], to: this.nodes[links[i + 1]], line: links[i + 2], kind, via, file, source};
      link.from.links.push(link);
      if (link.to !== link.from) link.to.links.push(link);
    }
    this.named = this.nodes.filter(node => node.status !== 'unknown');
    // Paragraphs keep the order of their program.
    if (!this.named[0]?.program) this.named.sort((one, other) => rank(one) - rank(other) || (one.key < other.key ? -1 : 1));
    this.edgeCount = links.length / 7;
  }

  busiest() {
    let [best, most] = [undefined, -1];
    for (const node of this.nodes.filter(one => one.file)) {
      const count = new Set(node.links.flatMap(link => [link.from, link.to])).size;
      if (count > most) [best, most] = [node, count];
    }
    return best;
  }

  offerFilters() {
    const counts = new Map();
    for (const node of this.named) counts.set(node.kind, (counts.get(node.kind) ?? 0) + 1);
    const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
    byId('reading').textContent = [...counts, ['edge', this.edgeCount]].map(([noun, number]) => count(number, noun)).join(', ');
    for (const {status} of this.named) if (status) counts.set(status, (counts.get(status) ?? 0) + 1);
    byId('filter').append(new Option('all', ''));
    for (const [name, number] of counts) byId('filter').append(new Option(`${name} (${number.toLocaleString('en')})`, name));
  }

  /** A name that is exactly the search comes first. */
  list() {
    const wanted = byId('search').value.trim().toUpperCase();
    const only = byId('filter').value;
    this.listed = this.named
      .filter(node => (node.key.includes(wanted) || node.program.toUpperCase() === wanted) && (!only || node.kind === only || node.status === only))
      .sort((one, other) => (other.key === wanted) - (one.key === wanted));
    byId('found').value = !wanted ? '' : this.listed.length === 0 ? 'no match' : this.listed.length.toLocaleString('en') + ' found';
    this.rows.box.scrollTop = 0;
    this.rows.show(this.listed.length, this.listed.indexOf(this.node));
  }

  go(node) {
    if (node !== this.node) history.pushState(null, '', '#' + node.index);
    this.show(node);
  }

  show(node) {
    if (!node) return;
    this.node = node;
    const withCopies = byId('copies').checked || node.kind === 'copybook';
    const links = node.links
      .filter(link => withCopies || link.kind !== 'copy')
      .sort((one, other) => (one.from === node) - (other.from === node));
    document.title = node.name + ' – cobtree';
    byId('caption').textContent = byId('path').textContent = describe(node);
    this.neighbours.box.scrollTop = 0;
    this.neighbours.show(node, links);
    this.edges.show(node, links);
    this.rows.show(this.listed.length, this.listed.indexOf(node));
  }

  row(index) {
    const node = this.listed[index];
    const row = element('div', index === this.rows.current ? 'row chosen' : 'row');
    row.append(element('span', `tinted ${node.kind} ${node.status}`, node.name), element('span', 'aside', [node.status, node.program || node.kind].filter(Boolean).join(' · ')));
    return row;
  }

  click(index) {
    this.go(this.listed[index]);
  }

  moveTo(index) {
    history.replaceState(null, '', '#' + this.listed[index].index);
    this.show(this.listed[index]);
  }
}

new MapPage();
