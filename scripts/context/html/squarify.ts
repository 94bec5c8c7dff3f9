// The squarified treemap of Bruls, Huizing and van Wijk.

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A box for each weight, in proportion to it. The weights are positive, the largest first. */
export function squarify(weights: readonly number[], space: Box): Box[] {
  if (weights.length === 0) return [];
  if (space.height > space.width) return squarify(weights, flip(space)).map(flip);

  const total = sum(weights);
  const columnOf = (length: number): Box[] => {
    const stacked = weights.slice(0, length);
    const share = sum(stacked);
    return stacked.map((weight, index) => ({
      x: space.x,
      y: space.y + (space.height * sum(stacked.slice(0, index))) / share,
      width: (space.width * share) / total,
      height: (space.height * weight) / share,
    }));
  };
  let length = 1;
  while (length < weights.length && worstRatio(columnOf(length + 1)) < worstRatio(columnOf(length)))
    length++;

  const used = (space.width * sum(weights.slice(0, length))) / total;
  const rest = { ...space, x: space.x + used, width: space.width - used };
  return [...columnOf(length), ...squarify(weights.slice(length), rest)];
}

function worstRatio(boxes: Box[]): number {
  return Math.max(...boxes.flatMap(({ width, height }) => [width / height, height / width]));
}

function flip({ x, y, width, height }: Box): Box {
  return { x: y, y: x, width: height, height: width };
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
