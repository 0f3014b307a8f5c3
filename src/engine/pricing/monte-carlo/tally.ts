/** Running means and co-moments of a payoff and its control, by Welford's method, in constant memory. */
export class Tally {
  private count = 0;
  private payoff = 0;
  private control = 0;
  private payoffSquares = 0;
  private controlSquares = 0;
  private products = 0;

  add(payoff: number, control: number): void {
    const [payoffGap, controlGap] = [payoff - this.payoff, control - this.control];
    this.count++;
    this.payoff += payoffGap / this.count;
    this.control += controlGap / this.count;
    this.payoffSquares += payoffGap * (payoff - this.payoff);
    this.controlSquares += controlGap * (control - this.control);
    this.products += payoffGap * (control - this.control);
  }

  /** The weight of the control that leaves the least variance. Undefined where the control never varied. */
  get bestWeight(): number | undefined {
    return this.controlSquares > 0 ? this.products / this.controlSquares : undefined;
  }

  /** The mean of the payoff less `weight` times the control. */
  mean(weight: number): number {
    return this.payoff - weight * this.control;
  }

  standardError(weight: number): number {
    const squares = this.payoffSquares - weight * (2 * this.products - weight * this.controlSquares);
    return Math.sqrt(Math.max(squares, 0) / (this.count * (this.count - 2)));
  }
}
