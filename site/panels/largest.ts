/** The indices of the `limit` greatest values, in their own order. The optimum often has many layers of one node. */
export const largest = (values: number[], limit: number) =>
  [...values.keys()]
    .sort((a, b) => values[b] - values[a])
    .slice(0, limit)
    .sort((a, b) => a - b);
