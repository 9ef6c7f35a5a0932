const FIRST_SLOTS = 128;
const LAST_STAMP = 2 ** 30;

/** A set of 32-bit hashes that is emptied in one step and allocates only to grow. */
export class HashSet {
  /** A stamp and a hash for each slot; one with an older stamp is free. */
  private slots = new Int32Array(2 * FIRST_SLOTS);
  private mask = 2 * FIRST_SLOTS - 2;
  private stamp = 1;
  private size = 0;

  clear(): void {
    this.size = 0;
    if (++this.stamp < LAST_STAMP) return;
    this.slots.fill(0);
    this.stamp = 1;
  }

  /** False when it was there already. */
  add(hash: number): boolean {
    const { slots, stamp, mask } = this;
    let slot = hash & mask;
    for (; slots[slot] === stamp; slot = (slot + 2) & mask) if (slots[slot + 1] === hash) return false;
    slots[slot] = stamp;
    slots[slot + 1] = hash;
    if (++this.size << 3 > mask) this.grow();
    return true;
  }

  has(hash: number): boolean {
    const { slots, stamp, mask } = this;
    for (let slot = hash & mask; slots[slot] === stamp; slot = (slot + 2) & mask)
      if (slots[slot + 1] === hash) return true;
    return false;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.mask = this.slots.length - 2;
    this.size = 0;
    for (let slot = 0; slot < old.length; slot += 2) if (old[slot] === this.stamp) this.add(old[slot + 1] as number);
  }
}
