/** Gives a function that picks a whole number below its argument; the same ones on every run. */
export function seeded() {
  let state = 1;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
