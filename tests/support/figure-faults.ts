/** Runs in a page. Names each text of an SVG that crosses its edge or covers another. */
export function figureFaults() {
  // Less than this, in a figure's own pixels, is the blank around the letters.
  const SLACK = 0.5;
  return [...document.querySelectorAll('svg')].flatMap((svg) => {
    const { width, height } = svg.viewBox.baseVal;
    const toFigure = svg.getScreenCTM().inverse();
    const texts = [...svg.querySelectorAll('text')]
      .filter(({ textContent }) => textContent.trim())
      .map((text) => {
        const box = text.getBBox();
        const left = box.x + SLACK;
        const right = box.x + box.width - SLACK;
        const top = box.y + SLACK;
        const bottom = box.y + box.height - SLACK;
        const matrix = toFigure.multiply(text.getScreenCTM());
        const corners = [
          [left, top],
          [right, top],
          [right, bottom],
          [left, bottom],
        ].map(([x, y]) => new DOMPoint(x, y).matrixTransform(matrix));
        return { name: text.textContent, corners, isShown: box.width > 0 };
      });
    // Labels may be turned. Two boxes are apart if one lies wholly beyond a side of the other.
    const faults = [];
    texts.forEach(({ name, corners, isShown }, at) => {
      if (!isShown) faults.push(`“${name}” is not shown`);
      if (corners.some(({ x, y }) => x < 0 || y < 0 || x > width || y > height))
        faults.push(`“${name}” is cut`);
      for (const other of texts.slice(0, at)) {
        const isApart = [
          [corners, other.corners],
          [other.corners, corners],
        ].some(([own, others]) =>
          own.some((from, side) => {
            const to = own[(side + 1) % 4];
            return others.every(
              ({ x, y }) => (to.x - from.x) * (y - from.y) <= (to.y - from.y) * (x - from.x),
            );
          }),
        );
        if (!isApart) faults.push(`“${name}” covers “${other.name}”`);
      }
    });
    return faults.map((fault) => `${svg.querySelector('title').textContent.slice(0, 60)}: ${fault}`);
  });
}
