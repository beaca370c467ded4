const SVG = 'http://www.w3.org/2000/svg';

/** More than these on one side would only make a thicket. The list of edges has them all. */
const MOST_NEIGHBOURS = 60;
const PITCH = 26;

/** Draws one node, with what leads to it on the left and what it leads to on the right. */
class NeighboursPane {
  constructor(page) {
    this.page = page;
    this.box = byId('neighbours');
    new ResizeObserver(() => this.node && this.show(this.node, this.links)).observe(this.box);
  }

  show(node, links) {
    this.node = node;
    this.links = links;
    const sides = [
      this.group(links.filter(link => link.to === node), 'from'),
      this.group(links.filter(link => link.from === node), 'to'),
    ];
    const rows = Math.min(MOST_NEIGHBOURS + 1, Math.max(sides[0].length, sides[1].length));
    this.width = Math.max(640, this.box.clientWidth);
    this.height = Math.max(this.box.clientHeight, (rows + 1) * PITCH);
    // The node stays in view, however long its lists are.
    this.middle = Math.min(this.height, this.box.clientHeight) / 2;
    this.stage = element('div', 'stage');
    this.stage.style.height = this.height + 'px';
    this.stage.style.width = this.width + 'px';
    this.lines = this.stage.appendChild(document.createElementNS(SVG, 'svg'));
    this.place(this.button(node, ' centre'), 0.41, this.middle - 19, 0.18);
    sides.forEach((side, isRight) => this.drawSide(side, isRight));
    this.box.replaceChildren(this.stage);
  }

  /** One entry for each neighbour, with the kinds of its edges. */
  group(links, end) {
    const byNode = new Map();
    for (const link of links) {
      if (!byNode.has(link[end])) byNode.set(link[end], {node: link[end], kinds: new Set(), isDynamic: true});
      const entry = byNode.get(link[end]);
      entry.kinds.add(link.kind.replace(/^(file|table)-/, ''));
      entry.isDynamic &&= link.via !== '';
    }
    return [...byNode.values()].sort((one, other) => rank(one.node) - rank(other.node));
  }

  drawSide(side, isRight) {
    const shown = side.slice(0, MOST_NEIGHBOURS);
    let y = Math.max(PITCH * 0.8, this.middle - (shown.length - 1) * PITCH / 2);
    for (const {node, kinds, isDynamic} of shown) {
      this.place(this.button(node, ''), isRight ? 0.78 : 0.02, y - 11, 0.2);
      const use = element('span', 'use', [...kinds].join(', '));
      use.style[isRight ? 'right' : 'left'] = 0.22 * this.width + 14 + 'px';
      use.style.top = y - 7 + 'px';
      this.stage.append(use);
      this.drawArrow(node, isRight, y, isDynamic);
      y += PITCH;
    }
    if (side.length > shown.length) {
      const more = element('span', 'use', `and ${(side.length - shown.length).toLocaleString('en')} more, in the list below`);
      this.place(more, isRight ? 0.78 : 0.02, y - 7, 0.2);
    }
  }

  drawArrow(node, isRight, y, isDynamic) {
    const [inner, bend, outer] = (isRight ? [0.59, 0.68, 0.78] : [0.41, 0.32, 0.22]).map(x => x * this.width);
    const control = (inner + bend) / 2;
    const path = this.lines.appendChild(document.createElementNS(SVG, 'path'));
    path.setAttribute('d', `M${inner} ${this.middle}C${control} ${this.middle} ${control} ${y} ${bend} ${y}H${outer}`);
    path.setAttribute('class', node.kind + (isDynamic ? ' dynamic' : ''));
    const [tipX, tipY] = isRight ? [outer, y] : [inner, this.middle];
    const tip = this.lines.appendChild(document.createElementNS(SVG, 'polygon'));
    tip.setAttribute('points', `${tipX},${tipY} ${tipX - 8},${tipY - 4} ${tipX - 8},${tipY + 4}`);
    tip.setAttribute('class', node.kind);
  }

  button(node, extra) {
    const button = element('button', `box ${node.kind} ${node.status}${extra}`, node.name);
    button.type = 'button';
    button.title = describe(node);
    button.addEventListener('click', () => this.page.go(node));
    return button;
  }

  /** The left edge and the width are fractions of the stage. */
  place(item, left, top, width) {
    Object.assign(item.style, {left: left * this.width + 'px', top: top + 'px', width: width * this.width + 'px'});
    this.stage.append(item);
  }
}

function rank(node) {
  return ['program', 'table', 'file', 'copybook'].indexOf(node.kind);
}

function describe(node) {
  return [node.kind, node.status, node.program && 'in ' + node.program, node.file].filter(Boolean).join(', ');
}

